"""The day's capacity tests, judged by the settlement's own models as if their notices had come."""

from capsettle.events.desk import Desk
from capsettle.events.results import Verdict

VERDICT_MODELS = ("test_results", "obligation_cuts")

# An HDR has one test in a period, so an activation without a row is not it if another has one.
_ENTER = """
insert into raw.capacity_tests by name
select
    resource_id, trading_date as test_date, false as is_data_missing, false as is_disputed,
    activations.source_file, activations.source_line
from raw.activations inner join raw.resources using (resource_id)
inner join reference.obligation_periods on trading_date between first_date and last_date
where trading_date = $day and kind = 'capacity_test' and not exists (
    from raw.capacity_tests as given
    where given.resource_id = activations.resource_id and if(
        resource_type in ('hdr_ci', 'hdr_residential'), test_date between first_date and last_date, test_date = $day
    )
)
"""
_NOTICE = """
update raw.capacity_tests set notice_date = test_date
where test_date = $day and (notice_date is null or ({is_too_late}))
"""
_VERDICTS = """
select results.*, verdict as result, deliveries.basis, cuts.cut_date, cuts.kept_mw
from variables.test_results as results
inner join (select resource_id, test_date, basis from variables.test_deliveries) as deliveries
    using (resource_id, test_date)
left join variables.obligation_cuts as cuts
    on cuts.resource_id = results.resource_id and cuts.obligation_period = results.obligation_period
        and cuts.reason = 'shortfall'
where test_date = $day and delivered_mw is not null
"""


def count_the_days_tests(desk: Desk, *, even_if_noticed_later: bool) -> None:
    """`raw.capacity_tests` must be narrowed first."""
    is_too_late = (
        "notice_date > (select last_date from staging.stg_horizon)" if even_if_noticed_later else "false"
    )
    desk.rows(_ENTER)
    desk.rows(_NOTICE.format(is_too_late=is_too_late))


def verdicts(desk: Desk) -> dict[str, Verdict]:
    return {resource: verdict for resource, [verdict] in desk.by_resource(Verdict, _VERDICTS).items()}
