import pytest

from steelprep.generator import draw


@pytest.fixture
def assert_gives(bank):
    """Compares a template, with its inputs pinned, against values from a separate calculation."""

    def compare(id, given, expected):
        values = draw(bank[id], 0, "conventional", given).values
        for name, value in expected.items():
            wanted = value if isinstance(value, str | bool) else pytest.approx(value, rel=1e-6)
            assert values[name] == wanted, (name, given)

    return compare
