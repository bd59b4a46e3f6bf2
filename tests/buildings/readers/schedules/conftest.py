import pytest


@pytest.fixture
def read(run, tmp_path):
    """Runs `facts` on a file with this content."""

    def read(content, name="walls.csv", *others):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return run("facts", tmp_path / name, *others, "-f", "json")

    return read
