select
    *,
    resource_type in ('hdr_ci', 'hdr_residential') as is_hdr,
    resource_type in ('hdr_ci', 'hdr_residential', 'dispatchable_load') as is_bidder
from {{ source('raw', 'resources') }}
