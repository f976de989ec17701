"""Building, installing and documenting the plugin."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = ROOT / "fire_focus_plugin"
