import pytest
from hypothesis import HealthCheck, settings

from fire_focus_plugin.engine.language import set_translator
from tools.package import build_zip
from validation import SHARED

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=150, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture
def shared():
    if not SHARED.is_dir():
        pytest.skip("the third-party data is not here")
    return SHARED


@pytest.fixture(scope="session")
def archive(tmp_path_factory):
    return build_zip(tmp_path_factory.mktemp("dist"))


@pytest.fixture(autouse=True)
def english():
    yield
    set_translator(None)
