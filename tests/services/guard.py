"""No test may reach a real service."""

import os
from urllib.parse import urlsplit

import pytest

LOOPBACK = "127.0.0.1"


def guarded(get):
    def on_loopback(network, url, progress):
        if urlsplit(url).hostname != LOOPBACK:
            pytest.fail(f"a test asked for {url}")
        return get(network, url, progress)

    return on_loopback


def keep_to_loopback(network_class):
    """The processes that tests start inherit roots that are no addresses, and so never fall back on the defaults."""
    network_class.get = guarded(network_class.get)
    os.environ.update({f"FIRE_FOCUS_{name}_URL": "not in tests" for name in ("BAG", "REV", "BOUNDARY")})
    os.environ["no_proxy"] = LOOPBACK
