"""Result files: where they may go, how they are published, and their styles and findings."""
