import base64
import re
import zlib

import pytest

from tests.generated import ROOT, coverage_page, specimen


def unpacked(content):
    """Each build of zlib packs the same data its own way."""
    return re.sub(rb'(?<=octet-stream">)[^<]+', lambda found: zlib.decompress(base64.b64decode(found[0])), content)


@pytest.mark.parametrize("generate", [coverage_page, specimen])
def test_generated_files_are_not_stale(generate):
    stale = [name for name, content in generate().items() if unpacked((ROOT / name).read_bytes()) != unpacked(content)]
    assert not stale, "run `python -m tests.generated` and commit the result"
