{{ each_interval(source('raw', 'real_time_zonal_prices')) }}
