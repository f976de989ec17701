"""Algorithms that draw no zone."""
