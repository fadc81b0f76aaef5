{{ config(materialized='view') }}

{{ scheduled_quantity('mqsi_mw') }}
