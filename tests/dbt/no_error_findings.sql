{{ config(tags=['plain_dbt']) }}

-- Makes plain `dbt build` fail where `capsettle run` would refuse or stop.
select * from {{ ref('findings') }}
where severity = 'error'
