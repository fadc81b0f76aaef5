{{ config(severity='warn') }}

select * from {{ ref('cost_centre_months') }}
where -charged > {{ var('large_charges') }}
