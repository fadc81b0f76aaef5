"""Records the plan, so that the first real run need not wait for dbt."""

from capsettle.pipeline import current_plan

for doubt in current_plan().doubts:
    print(f"dbt will build every run, because {doubt}")
