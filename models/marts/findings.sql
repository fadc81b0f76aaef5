select * from {{ ref('settlement_findings') }}
