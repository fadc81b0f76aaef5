select
    cast(null as string) as billing_period,
    mentions.resource_id,
    mentions.source_file,
    mentions.source_line,
    mentions.column_name,
    mentions.resource_id as value,
    'There is no resource ' || mentions.resource_id || ' in the resources extract.' as message,
    'Add it there, or correct the name.'
    || {{ nearest_name('mentions.resource_id', ref('stg_resources'), 'resource_id') }} as fix
from {{ ref('stg_resource_mentions') }} as mentions
where
    mentions.resource_id not in (select known.resource_id from {{ ref('stg_resources') }} as known)
    and mentions.resource_id <> ''
