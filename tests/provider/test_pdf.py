"""The report's pages."""

import re
import subprocess
from types import SimpleNamespace

from fire_focus_plugin.document.blocks import Document, Grid
from fire_focus_plugin.inputs.layer import Progress
from fire_focus_plugin.provider.writing.pdf import write_pdf

RIGHT_MARGIN_PT = (210 - 18) * 72 / 25.4


def test_a_wide_table_stays_within_the_margins(qgis_app, tmp_path):
    cells = [f"belemmeringengebied{number}" for number in range(9)]
    silent = SimpleNamespace(is_cancelled=lambda: False, show_progress=lambda _: None)
    write_pdf(Document("Wide", [Grid(cells, [cells])]), tmp_path / "wide.pdf", Progress(silent))
    boxes = subprocess.run(
        ["pdftotext", "-bbox", tmp_path / "wide.pdf", "-"], capture_output=True, text=True, check=True
    )
    assert boxes.stdout.count(cells[-1]) == 2
    assert max(map(float, re.findall(r'xMax="([\d.]+)"', boxes.stdout))) <= RIGHT_MARGIN_PT + 1
