{{ config(materialized='view') }}

{{ scheduled_quantity('pdr_dqsi_mw') }}
