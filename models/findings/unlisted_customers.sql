with unlisted as (
    select *
    from {{ ref('stg_contributor_terms') }}
    where
        exists (select 1 from {{ ref('stg_customers') }})
        and customer_id not in (select listed.customer_id from {{ ref('stg_customers') }} as listed)
    qualify row_number() over (partition by customer_id order by source_file, source_line) = 1
),

-- A row that no terms use matters only for its HST. Any row may be the same name in another spelling.
similar_names as (
    select
        unlisted.customer_id,
        listed.customer_id as similar_id
    from unlisted
    inner join {{ ref('stg_customers') }} as listed
        on {{ name_skeleton('unlisted.customer_id') }} = {{ name_skeleton('listed.customer_id') }}

    union all

    select
        unlisted.customer_id,
        listed.customer_id as similar_id
    from unlisted
    inner join {{ ref('stg_customers') }} as listed
        on levenshtein(lower(unlisted.customer_id), lower(listed.customer_id)) <= 3
    where
        listed.charges_hst
        and listed.customer_id not in (select terms.customer_id from {{ ref('stg_contributor_terms') }} as terms)
)

select
    unlisted.customer_id,
    unlisted.source_file,
    unlisted.source_line,
    first(
        similar_names.similar_id
        order by levenshtein(lower(unlisted.customer_id), lower(similar_names.similar_id)), similar_names.similar_id
    ) as similar_id
from unlisted
left join similar_names on unlisted.customer_id = similar_names.customer_id
group by all
