"""Small xlsx and ods files, written as Excel and LibreOffice write them."""

import zipfile
from dataclasses import dataclass
from xml.sax.saxutils import escape, quoteattr

from fire_focus_plugin.inputs.findings import Findings
from fire_focus_plugin.inputs.tables.sheet import column_letters

MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


class Told:
    """The findings of one reading."""

    def __init__(self):
        self.warnings = []
        self.findings = Findings(self)

    def warn(self, message):
        self.warnings.append(message)

    def info(self, message):
        pass

    def features(self, code):
        return [feature for each in self.findings if each.code == code for feature in each.features]


@dataclass
class Styled:
    """A number with the format that xlsx stores, and the text and attributes that ods stores."""

    value: float
    code: str
    shown: str
    ods: str = 'office:value-type="float" office:value="{}"'


@dataclass
class Page:
    rows: list
    name: str = "Blad1"
    hidden: bool = False
    hidden_rows: tuple = ()
    hidden_columns: tuple = ()
    merged: tuple = ()  # column position, first row and last row


def save(path, *pages):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, xml in (_ods if path.suffix == ".ods" else _xlsx)(pages).items():
            archive.writestr(name, xml)
    return path


def _xlsx(pages):
    codes = ["General"]

    def cell(value, place):
        if isinstance(value, Styled):
            codes.append(value.code)
            return f'<c r="{place}" s="{len(codes) - 1}"><v>{value.value}</v></c>'
        if isinstance(value, bool):
            return f'<c r="{place}" t="b"><v>{value:d}</v></c>'
        if not isinstance(value, str):
            return f'<c r="{place}"><v>{value}</v></c>'
        if value.startswith("#"):
            return f'<c r="{place}" t="e"><f>NA()</f><v>{value}</v></c>'
        return f'<c r="{place}" t="inlineStr"><is><t>{escape(value)}</t></is></c>' if value else ""

    parts, sheets, relations = {}, "", f'<Relationship Id="s" Type="{RELATIONS}/styles" Target="styles.xml"/>'
    for index, page in enumerate(pages, start=1):
        columns = "".join(f'<cols><col min="{n + 1}" max="{n + 1}" hidden="1"/></cols>' for n in page.hidden_columns)
        rows = "".join(
            f'<row r="{number}" hidden="{number in page.hidden_rows:d}">'
            + "".join(cell(value, f"{column_letters(n)}{number}") for n, value in enumerate(row))
            + "</row>"
            for number, row in enumerate(page.rows, start=1)
        )
        merged = "".join(f'<mergeCell ref="{column_letters(n)}{a}:{column_letters(n)}{b}"/>' for n, a, b in page.merged)
        part = f"worksheets/sheet{len(pages) + 1 - index}.xml"  # a part's name says nothing about its sheet
        parts[f"xl/{part}"] = (
            f"<worksheet {MAIN}>{columns}<sheetData>{rows}</sheetData><mergeCells>{merged}</mergeCells></worksheet>"
        )
        state = "hidden" if page.hidden else "visible"
        sheets += f'<sheet name="{page.name}" sheetId="{index}" state="{state}" r:id="r{index}"/>'
        relations += f'<Relationship Id="r{index}" Type="{RELATIONS}/worksheet" Target="{part}"/>'
    formats = "".join(f'<numFmt numFmtId="{164 + n}" formatCode={quoteattr(code)}/>' for n, code in enumerate(codes))
    styles = "".join(f'<xf numFmtId="{164 + n}" xfId="0" applyNumberFormat="1"/>' for n in range(len(codes)))
    return {
        **parts,
        "xl/workbook.xml": f'<workbook {MAIN} xmlns:r="{RELATIONS}"><sheets>{sheets}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": (
            f'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{relations}'
            "</Relationships>"
        ),
        "xl/styles.xml": (
            f'<styleSheet {MAIN}><numFmts>{formats}</numFmts><cellStyleXfs><xf numFmtId="0"/></cellStyleXfs>'
            f"<cellXfs>{styles}</cellXfs></styleSheet>"
        ),
    }


def _ods(pages):
    def cell(value, span):
        if isinstance(value, Styled):
            attributes, shown = value.ods.format(value.value), value.shown
        elif isinstance(value, bool):
            attributes, shown = f'office:value-type="boolean" office:boolean-value="{str(value).lower()}"', "WAAR"
        elif not isinstance(value, str):
            attributes, shown = f'office:value-type="float" office:value="{value}"', str(value)
        else:
            attributes, shown = 'office:value-type="float" office:value="0"' if value.startswith("#") else "", value
        comment = "<office:annotation><text:p>opmerking</text:p></office:annotation>"
        return f"<table:table-cell {attributes} {span}>{comment}<text:p>{escape(shown)}</text:p></table:table-cell>"

    def visibility(is_hidden):
        return 'table:visibility="collapse"' if is_hidden else ""

    xml = '<style:style style:name="gone"><style:table-properties table:display="false"/></style:style>'
    for page in pages:
        spans = {(n, a): f'table:number-rows-spanned="{b - a + 1}"' for n, a, b in page.merged}
        xml += f'<table:table table:name="{page.name}" table:style-name="{"gone" if page.hidden else "seen"}">'
        xml += "".join(f"<table:table-column {visibility(n in page.hidden_columns)}/>" for n in range(10))
        for number, row in enumerate(page.rows, start=1):
            cells = "".join(cell(value, spans.get((n, number), "")) for n, value in enumerate(row))
            xml += f"<table:table-row {visibility(number in page.hidden_rows)}>{cells}</table:table-row>"
        xml += "</table:table>"
    return {"content.xml": f"<office:document-content>{xml}</office:document-content>"}
