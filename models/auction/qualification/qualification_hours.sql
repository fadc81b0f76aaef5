select history.* from {{ ref('window_history') }} as history
semi join {{ ref('peak_hours') }} as peaks
    on history.trading_date = peaks.trading_date and history.hour_ending = peaks.hour_ending
