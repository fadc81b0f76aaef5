{{ config(materialized='table') }}

{{ findings_of('info', 'invoices') }}
