import pytest

from tests.generated import ROOT, coverage_page, specimen


@pytest.mark.parametrize("generate", [coverage_page, specimen])
def test_generated_files_are_not_stale(generate):
    stale = [name for name, content in generate().items() if (ROOT / name).read_bytes() != content]
    assert not stale, "run `python -m tests.generated` and commit the result"
