-- An obligation's months have statements to come, though they are not yet settled.
with months as (
    select
        participant_id,
        billing_period
    from {{ ref('daily_cco') }}
    where mw > 0

    union

    select
        participant_id,
        billing_period
    from {{ ref('settlement_lines') }}
),

expected as (
    select
        {{ deadline(
            'preliminary_statement', 'last_day(calendar.trading_date)', 'calendar.obligation_period',
            'months.participant_id', occasion='months.billing_period', billing_period='months.billing_period',
            count='rules.preliminary_statement_days'
        ) }}
    from months
    inner join {{ ref('calendar') }} as calendar on {{ first_day_of('months.billing_period') }} = calendar.trading_date
    inner join {{ ref('rules') }} as rules on calendar.obligation_period = rules.obligation_period
),

statements as (
    {{ dated('expected', ref('calendar')) }}
),

disagreements as (
    select
        {{ deadline(
            'disagreement', 'coalesce(received.statement_date, statements.due_date)', 'statements.obligation_period',
            'statements.participant_id', occasion='statements.occasion', billing_period='statements.billing_period',
            count='rules.disagreement_days'
        ) }}
    from statements
    inner join {{ ref('rules') }} as rules on statements.obligation_period = rules.obligation_period
    left join {{ ref('statement_dates') }} as received
        on statements.billing_period = received.billing_period and statements.participant_id = received.participant_id
),

last_days as (
    {{ dated('disagreements', ref('calendar')) }}
)

select * from statements
union all
select * from last_days
