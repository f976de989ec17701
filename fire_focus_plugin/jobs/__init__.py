"""What a job is: its parameters, its outputs, and one run of it."""
