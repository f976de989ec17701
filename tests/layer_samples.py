"""Layer files as people save them, for the tests of both shells. Each holds the same pipe or the same two buildings."""

import json
import zipfile

LINE = "LINESTRING (155000 463000, 156000 463000)"
ESRI_RD = (
    'PROJCS["RD_New",GEOGCS["GCS_Amersfoort",DATUM["D_Amersfoort",SPHEROID["Bessel_1841",6377397.155,299.1528128]],'
    'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Double_Stereographic"],'
    'PARAMETER["False_Easting",155000.0],PARAMETER["False_Northing",463000.0],'
    'PARAMETER["Central_Meridian",5.38763888888889],PARAMETER["Scale_Factor",0.9999079],'
    'PARAMETER["Latitude_Of_Origin",52.15616055555555],UNIT["Meter",1.0]]'
)
ESRI_RD_WITHOUT_DATUM = (
    ESRI_RD.replace("RD_New", "unnamed").replace("D_Amersfoort", "D_unknown").replace("GCS_Amersfoort", "Bessel 1841")
)

# Each is the point (155000.5, 463000) with the name "café".
CSV_POINTS = {
    "windows": "naam;x;y\r\ncafé;155000,5;463000\r\n".encode("cp1252"),
    "marked": "X,Y,naam\n155000.5,463000,café\n".encode("utf-8-sig"),
    "unicode text": "naam\tRD_X\tRD_Y\r\ncafé\t155.000,50\t463.000\r\n".encode("utf-16"),
    "stated separator": "sep=;\nnaam;X-coördinaat (m);Y-coördinaat (m)\ncafé;155000,5;463000\n".encode(),
    "title and empty rows": "Tanks;;\n;;\nnaam;x;y\n\ncafé;155000.5;463000\n;;\n".encode(),
    "wkt": "WKT;naam\nPOINT (155000.5 463000);café\n".encode("cp1252"),
    "named geometry": 'naam,geometry\ncafé,"Point Z (155000.5 463000 2)"\n'.encode(),
    "any name": "naam|ligging\rcafé|POINT(155000.5 463000)\r".encode(),
}
BAD_CSV = {
    "Row 2 has more cells": f"naam,WKT\na,{LINE}\n",
    "Row 2 cannot be read": f'WKT;naam\n{LINE};"a\n{LINE};b\n',
    "is empty": "",
}

KML_PLACEMARK = (
    "<Placemark><name>a</name><MultiGeometry><Point><coordinates>5.38,52.15,0</coordinates></Point>"
    "<LineString><coordinates>5.38,52.15,0 5.39,52.15,0</coordinates></LineString></MultiGeometry></Placemark>"
)


def kml(*folders):
    inside = "".join(f"<Folder><name>{name}</name>{KML_PLACEMARK}</Folder>" for name in folders)
    return f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{inside}</Document></kml>'


def geojson(*properties, ids=None, crs=None):
    """A point in RD for each set of properties."""
    features = [
        {
            "type": "Feature",
            **({"id": ids[row]} if ids else {}),
            "properties": each,
            "geometry": {"type": "Point", "coordinates": [155_000.5 + row, 463_000]},
        }
        for row, each in enumerate(properties)
    ]
    member = {"crs": {"type": "name", "properties": {"name": crs}}} if crs else {}
    return json.dumps({"type": "FeatureCollection", **member, "features": features}, ensure_ascii=False)


def plan_gml():
    members = "".join(
        f'<gml:featureMember><p:{kind}><p:naam>{name}</p:naam><p:geometrie><gml:Polygon srsName="EPSG:28992">'
        "<gml:exterior><gml:LinearRing><gml:posList>155000 463000 155010 463000 155010 463010 155000 463000"
        f"</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></p:geometrie></p:{kind}></gml:featureMember>"
        for kind, name in (("Bouwvlak", "vlak"), ("Enkelbestemming", "Wonen"), ("Functieaanduiding", "onderwijs"))
    )
    return (
        '<?xml version="1.0"?><gml:FeatureCollection xmlns:gml="http://www.opengis.net/gml" xmlns:p="urn:plan">'
        f"{members}</gml:FeatureCollection>"
    )


def bag_extracts(folder):
    """Kadaster's XML in two parts: in a folder, in a zip file, and in a zip file within another."""
    parts = folder / "parts"
    parts.mkdir()
    kadaster = "www.kadaster.nl/schemas"
    for number in (1, 2):
        ring = " ".join(f"{155_000 + 20 * number + x} {463_050 + y} 0" for x, y in ((0, 0), (9, 0), (9, 9), (0, 0)))
        (parts / f"9999PND01012024-00000{number}.xml").write_text(
            '<?xml version="1.0" encoding="UTF-8"?>\n<sl-bag-extract:bagStand '
            f'xmlns:sl-bag-extract="http://{kadaster}/lvbag/extract-deelbestand-lvc/v20200601" '
            f'xmlns:sl="http://{kadaster}/standlevering-generiek/1.0" '
            f'xmlns:Objecten="{kadaster}/lvbag/imbag/objecten/v20200601" xmlns:gml="http://www.opengis.net/gml/3.2">'
            "<sl:standBestand><sl:inhoud><sl:objectTypen><sl:objectType>PND</sl:objectType></sl:objectTypen>"
            "</sl:inhoud><sl:stand><sl-bag-extract:bagObject><Objecten:Pand>"
            f"<Objecten:identificatie>999910000000000{number}</Objecten:identificatie><Objecten:geometrie>"
            '<gml:Polygon srsName="urn:ogc:def:crs:EPSG::28992" srsDimension="3"><gml:exterior><gml:LinearRing>'
            f"<gml:posList>{ring}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></Objecten:geometrie>"
            "</Objecten:Pand></sl-bag-extract:bagObject></sl:stand></sl:standBestand></sl-bag-extract:bagStand>"
        )
    inner = zipped(folder / "9999PND01012024.zip", sorted(parts.iterdir()))
    (folder / "9999VBO01012024.zip").write_bytes(b"")
    return parts, inner, zipped(folder / "extract.zip", [inner, folder / "9999VBO01012024.zip"])


def zipped(path, files, folder=""):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in files:
            archive.write(file, folder + file.name)
    return path


def mark_deleted(table, record):
    data = bytearray(table.read_bytes())
    data[int.from_bytes(data[8:10], "little") + record * int.from_bytes(data[10:12], "little")] = ord("*")
    table.write_bytes(data)


def everything(layer):
    features = layer.join(list(layer.read()))
    assert len(features) == layer.count
    return features


def said(phrases):
    return " ".join(map(str, phrases))
