"""What scheduled settlement needs that is not Dagster's: settings, dates, a month's checks and alerts."""
