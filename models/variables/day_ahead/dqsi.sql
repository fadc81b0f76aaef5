{{ config(materialized='view') }}

{{ scheduled_quantity('dqsi_mw') }}
