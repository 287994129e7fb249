import pytest

from support.programs import WINDOW


@pytest.fixture(scope="session")
def desktop():
    if not WINDOW.exists():
        pytest.skip("built without the window")
    from support.desktop import Desktop
    with Desktop() as started:
        yield started


@pytest.fixture
def launch(desktop, tmp_path, request):
    """Starts the window in the test's folder, which is also its home. See Desktop.launch().

    Each window that is still open at the end must not have crashed or warned. A failed test leaves a screenshot."""
    windows = []
    failures = request.session.testsfailed

    def start(*arguments, **options):
        windows.append(desktop.launch(*arguments, folder=tmp_path, **options))
        return windows[-1]

    yield start
    if request.session.testsfailed > failures:
        desktop.screenshot().save(tmp_path / "failure.png")
        print("screenshot:", tmp_path / "failure.png", *(window.log() for window in windows), sep="\n")
    crashed = [window for window in windows if not window.stop()]
    desktop.reset()
    assert not crashed, crashed[0].log()
