-- Not cut at the last settled day, because a start may run past it.
{{ each_interval(source('raw', 'interval_prices')) }}
