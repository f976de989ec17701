from .faults import services

__all__ = ["services"]
