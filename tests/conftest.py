import gc

from hypothesis import HealthCheck, settings

# As in the command: a check makes many small objects and few cycles, so frequent collections only cost time.
gc.set_threshold(200_000)

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
