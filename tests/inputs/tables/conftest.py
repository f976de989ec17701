import pytest


@pytest.fixture
def table(tmp_path):
    """Saves lines as Excel saves CSV in UTF-8."""

    def write(*lines):
        path = tmp_path / "table.csv"
        path.write_bytes("\r\n".join(lines).encode("utf-8-sig"))
        return path

    return write
