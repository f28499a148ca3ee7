import gc

from hypothesis import settings

# The same examples in every run, so that a failure belongs to the change that brought it.
settings.register_profile("repeatable", derandomize=True, database=None, deadline=None)
settings.load_profile("repeatable")


def pytest_collection_finish():
    # The collected cases are millions of objects that live to the end; searching them for garbage is a waste.
    gc.freeze()
    gc.set_threshold(50_000)
