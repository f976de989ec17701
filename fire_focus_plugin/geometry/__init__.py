"""Shapes, distances, buffers, frames and routes, in ground metres. It knows no fire and no building."""
