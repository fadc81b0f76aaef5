with owners as (
    select distinct
        receipt_id,
        sha256,
        owner_id
    from {{ ref('received_amounts') }}
),

versions as (
    select
        files.*,
        owners.owner_id,
        dense_rank() over (partition by owners.owner_id, files.own_day order by files.turn) as version
    from {{ ref('received_files') }} as files
    inner join owners on files.receipt_id = owners.receipt_id and files.sha256 = owners.sha256
    where files.own_day is not null
)

select
    * exclude (participant_id),
    version = max(version) over (partition by owner_id, own_day) as is_standing
from versions
