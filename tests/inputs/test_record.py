import pytest

from fire_focus_plugin.engine.errors import InputError
from fire_focus_plugin.engine.language import set_translator
from fire_focus_plugin.inputs.findings import MARKED, Finding, Phrase, Severity, Topic, Whereabouts
from fire_focus_plugin.inputs.record import FireMark, Record

PHRASE = Phrase("Layer {layer}: {count} ({features}) {cause}", layer="{0.__class__} é", cause=Phrase("No geometry."))


@pytest.mark.parametrize("where", [None, MARKED, Whereabouts(((5.1, 52.3),), 2000)])
def test_a_record_comes_back_whole(where):
    finding = Finding("skipped", Severity.INCOMPLETE, Topic.SOURCES, PHRASE, 2, ("7", "9"), where)
    record = Record((finding,), (FireMark("pipeline", 246.31, None, (5, 52, 5.1, 52.1)),))
    assert Record.from_json(record.to_json()) == record


def test_a_stored_finding_is_worded_in_the_readers_language():
    stored = Record((Finding("skipped", Severity.INCOMPLETE, Topic.SOURCES, PHRASE, 2, ("7", "9")),)).to_json()
    set_translator(lambda text: text.replace("Layer", "Laag").replace("No geometry", "Geen geometrie"))
    assert Record.from_json(stored).findings[0].sentence == "Laag {0.__class__} é: 2 (7, 9) Geen geometrie."


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"version":2}', "newer Fire Focus"),
        ('{"version":1,"find', "damaged"),
        ('{"version":1,"findings":[3]}', "damaged"),
    ],
)
def test_a_record_that_cannot_be_read_is_not_passed_over(text, message):
    with pytest.raises(InputError, match=message):
        Record.from_json(text)
