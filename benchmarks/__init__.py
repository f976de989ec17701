"""Speed and memory on generated regions. `make bench` writes the figures into docs/performance.md."""
