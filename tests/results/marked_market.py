"""Two participants with the same business, each with its mark in every name, file name and offer price."""

import re
from datetime import date, timedelta

from tests.extracts.folders import generator_report
from tests.support.warehouses import write_files

# The cents of every price that each one offers.
CENTS = {"ALPHA": "13", "OMEGA": "87"}
PRICES = (411, 412, 413, 414, 415)


def marks_of(participant):
    prices = "|".join(map(str, PRICES))
    return re.compile(rf"{participant}|(?<![\d.])({prices})\.{CENTS[participant]}0*(?!\d)", re.IGNORECASE)


def rival_of(participant):
    return next(name for name in CENTS if name != participant)


def write_market(folder, own, shared=None):
    """In the rows of `own`, @ is the participant, ~ its rival, # its number, and ¢ its cents."""
    files = {f"{name}.csv": _tidy(text) for name, text in (shared or {}).items()}
    for number, (participant, cents) in enumerate(CENTS.items(), 1):
        marks = str.maketrans({"@": participant, "~": rival_of(participant), "#": str(number), "¢": cents})
        files |= {f"{name}_{participant}.csv": _tidy(text).translate(marks) for name, text in own.items()}
    return write_files(folder, files)


def _tidy(text):
    return "".join(f"{line.strip()}\n" for line in text.splitlines() if line.strip())


def _days(first, count):
    return [first + timedelta(days) for days in range(count)]


# 5 MW in every hour, but nothing in the emergency of July 15.
_READINGS = "\n".join(
    f"@_HDR,{day},{hour},{0 if (day, hour) == (date(2026, 7, 15), 15) else 5000}"
    for day in _days(date(2026, 5, 20), 57)
    for hour in range(10, 17)
)
# A meter that reads nothing on that day.
_DEAD_READINGS = "\n".join(
    f"@_M3,{day},{hour},{0 if day == date(2026, 7, 15) else 10}"
    for day in _days(date(2026, 7, 14), 2)
    for hour in range(10, 17)
)

# Summer 2026. They trade an obligation and a meter, share an intertie, and pool their guarantees.
OWN = {
    "resources": """
        resource_id,participant_id,zone,resource_type,is_virtual
        @_GEN,@,West,generation,false
        @_IDLE,@,West,generation,false
        @_CAP,@,West,generation,false
        @_NEW,@,West,generation,false
        @_LOAD,@,West,dispatchable_load,false
        @_HDR,@,West,hdr_ci,false
        @_DR,@,West,hdr_ci,true
        @_HYDRO,@,Nowhere,generation,false
        @_STORE,@,East,storage,false
        @_IMPORT,@,West,generator_import,false
    """,
    "resource_members": """
        delivery_point,resource_id,facility
        @_UNIT1,@_HYDRO,@_FALLS
        @_UNIT2,@_HYDRO,@_RAPIDS
    """,
    "obligations": """
        obligation_period,resource_id,cleared_ucap_mw,price
        2026-summer,@_GEN,20,100
        2026-summer,@_IDLE,2,100
        2026-summer,@_CAP,2,100
        2026-summer,@_LOAD,2,100
        2026-summer,@_HDR,5,100
        2026-summer,@_DR,5,100
    """,
    "buyouts": """
        buyout_id,obligation_period,resource_id,mw,accepted_date,effective_date
        @_BUYOUT,2026-summer,@_GEN,1,2026-07-02,2026-08-01
        @_BACKDATED,2026-summer,@_IDLE,1,2026-09-01,2026-08-01
        @_MIDWAY,2027-summer,@_GEN,1,2027-04-01,2027-06-01
    """,
    "standing_offers": """
        delivery_point,first_date,last_date,first_hour,last_hour,quantity_mw,price
        @_GEN,2026-05-01,2026-09-29,1,24,10,411.¢
        @_NEW,2026-05-01,2026-09-29,1,24,1,411.¢
        @_HDR,2026-05-01,2026-09-29,1,24,5,412.¢
        @_DR,2026-05-01,2026-09-29,1,24,5,412.¢
        @_LOAD,2026-05-01,2026-05-15,1,24,2,412.¢
    """,
    "energy_offers": """
        delivery_point,trading_date,hour_ending,stage,quantity_mw,price
        @_GEN,2062-07-15,15,day_ahead,10,411.¢
    """,
    "generator_capability": "delivery_point,trading_date,hour_ending,mw\n@_CAP,2026-07-15,15,2",
    "standby_notices": "resource_id,trading_date\n@_HDR,2026-07-15",
    "activations": """
        resource_id,trading_date,first_hour,last_hour,kind
        @_HDR,2026-07-15,15,15,emergency
        @_DR,2026-07-15,15,16,market
        @_CAP,2026-07-16,13,18,capacity_test
        @_CAP,2026-07-17,13,16,capacity_test
        @_LOAD,2026-07-16,13,18,dispatch_test
    """,
    "dispatch_schedules": """
        delivery_point,trading_date,hour_ending,mw
        @_HDR,2026-07-15,15,0
        @_DR,2026-07-15,15,0
        @_DR,2026-07-15,16,1
    """,
    "contributors": """
        meter_id,first_date,resource_id
        @_M1,2026-05-01,@_DR
        @_M2,2026-05-01,@_DR
        @_M3,2026-05-01,@_DR
    """,
    "contributor_terms": """
        meter_id,first_date,customer_id,nominated_mw,revenue_share,rate_per_mw_day,tier_schedule,last_date,site_name
        @_M1,2026-05-01,@_CUSTOMER,1,0.5,,,2026-05-20,@ works
        @_M1,2026-06-01,@_CUSTOMER,1,0.5,,,,@ works
        @_NOWHERE,2026-05-01,@_CUSTOMER,1,0.5,,,,
        @_HDR,2026-05-01,@_BAKERS,1,,411.¢,@_TIERS,,@ bakery
        @_GEN,2026-05-01,@_UNLISTED,900,,412.¢,@_TIERS,,
    """,
    "performance_tiers": "tier_schedule,from_ratio,factor\n@_TIERS,0.5,1\n@_TIRES,0.9,1",
    "customers": "customer_id,name,charges_hst\n@_CUSTOMER,@ and Sons,true\n@_BAKER,@ Bread,true",
    "contributor_outages": """
        meter_id,started_at,ended_at,notified_date
        @_M2,2026-07-15 08:00,2026-07-15 15:00,2026-07-15
        @_M1,2026-07-15 08:00,2026-07-16 15:00,2026-07-15
    """,
    "meter_readings": f"""
        meter_id,trading_date,hour_ending,kwh
        @_M2,2026-07-15,12,100
        @_M01,2026-07-15,12,100
        {_READINGS}
        {_DEAD_READINGS}
    """,
    "meter_corrections": """
        meter_id,trading_date,hour_ending,kwh,quality,reason
        @_HDR,2026-07-14,15,5000,estimated,@ read it by eye
        @_HDR,2026-07-13,11,50000,,
    """,
    "capacity_tests": """
        resource_id,test_date,notice_date,delivered_mw,is_data_missing
        @_GEN,2026-06-10,2026-06-20,20,false
        @_DR,2026-06-10,2026-06-20,,true
        @_IDLE,2026-06-10,,2,false
    """,
    "import_calls": """
        resource_id,trading_date,hour_ending,called_mw,scheduled_mw,injected_mw
        @_IMPORT,2026-07-15,15,1,1,1
    """,
    "hourly_prices": "trading_date,hour_ending,price,location\n2026-07-15,15,30,@_TYPO",
    "loads": """
        participant_id,delivery_point,billing_period,load_class,peak_demand_factor,class_a_days,aqew_mwh,@_remark
        @,@_TOWN,2026-05,b,,,#000,x
        @,@_MILL,2026-05,a,0.0#,31,,x
    """,
    "sharing_groups": "participant_id,group_id\n@,POOL",
    "intertie_offers": """
        participant_id,intertie,trading_date,hour_ending,stage,quantity_mw,price
        @,NY,2026-05-05,10,real_time,100,413.¢
        @,NY,2026-05-05,11,day_ahead,100,413.¢
    """,
    "intertie_schedules": """
        participant_id,intertie,trading_date,hour_ending,pdr_dqsi_mw,dqsi_mw,mqsi_mw,mqsw_mw
        @,NY,2026-05-05,10,0,100,100,0
        @,MI,2026-05-05,10,0,0,0,70
        @,NY,2026-05-05,11,100,0,0,0
    """,
    "withdrawals": "participant_id,delivery_point,trading_date,hour_ending,mwh\n@,@_TOWN,2026-05-05,10,#00",
    "market_amounts": "trading_date,hour_ending,component,participant_id,amount\n2026-05-05,10,crssd,@,#0",
    "generator_starts": """
        start_id,participant_id,delivery_point,guarantee,synchronized_at,run_ends_at,mlp_mw,fuel_cost
        @_S1,@,@_PLANT,day_ahead,2026-05-05 09:00,2026-05-05 10:00,60,1000
        @_S2,@,@_PLANT,day_ahead,2026-05-05 09:30,2026-05-05 10:00,60,1000
        @_S3,@,@_PLANT,real_time,2026-05-05 09:30,2026-05-05 11:00,60,1000
    """,
    "invoices": "invoice_id,charge_type,participant_id,billing_period,amount\n@_BILL,1314,@,2026-05,1",
    "disputes": """
        dispute_id,participant_id,billing_period,resource_id,charge,claimed_amount,status
        @_CLAIM,@,2026-08,@_GEN,CAAC,1,filed
        @_WIDER_CLAIM,@,2026-08,,CAAC,2,filed
    """,
    "location_ids": "location_id,resource_id\n#,@_GEN",
    "accepted_findings": "code,billing_period,reason\nno_offers_in_month,2026-0#,It is @'s fault",
    "qualification_requests": """
        obligation_period,resource_id,icap_mw,derate_factor,technology,power_mw,energy_mwh,is_test_data_missing
        2027-summer,@_GEN,200,1,,,,
        2027-summer,@_NEW,10,1,,,,
        2027-summer,@_CAP,10,,thermal,,,
        2027-summer,@_IDLE,0.5,1,,,,
        2027-summer,@_STORE,7,1,,5,20,
        2027-summer,@_LOAD,5,,,,,
        2027-summer,@_HYDRO,10,,hydro,,,
        2024-summer,@_GEN,10,1,,,,true
    """,
    "control_entities": "resource_id,entity_id\n@_GEN,~",
    "auction_offers": """
        resource_id,obligation_period,offer_id,quantity_mw,price,submitted_at
        @_GEN,2027-summer,@_OFFER,20,414.¢,2026-11-01 09:00
        @_STORE,2027-summer,@_OFFER,500,415.¢,
    """,
    "offer_cap_requests": """
        obligation_period,resource_id,cap_type,network_cost
        2027-summer,@_NEW,export,5
        2027-summer,@_CAP,mothball,
        2027-summer,@_IDLE,mothball,
    """,
    "ownership": "entity_id,owner_id,share\n@,~_PARENT,0.6\n@S,~_PARENT,0.6",
    "forced_outage_rates": "resource_id,year,eford\n@_CAP,2025,0.1",
    "market_revenues": """
        resource_id,year,energy_revenue,variable_cost
        @_CAP,2025,413.¢,0
        @_GEN,2024,413.¢,0
        @_GEN,2025,413.¢,0
        @_GEN,2026,413.¢,0
    """,
    "deposit_releases": """
        obligation_period,participant_id,authorized_date,prudential_date,registered_date,requested_date
        2027-summer,@,2027-02-01,2027-02-01,2027-02-01,2027-02-02
    """,
    "prudential_reductions": """
        obligation_period,participant_id,amount
        2027-summer,@S,5
        2029-summer,@,5
    """,
    "PUB_GenOutputCapabilityMonth": generator_report([("2026-05-05", "@_UNIT1", "Output", [5] * 24)]),
}

SHARED = {
    "transfers": """
        transfer_id,obligation_period,from_resource_id,to_resource_id,mw,effective_date
        T1,2026-summer,ALPHA_GEN,OMEGA_NEW,2,2026-05-01
        T2,2026-summer,OMEGA_GEN,ALPHA_NEW,2,2026-05-01
        T3,2026-summer,OMEGA_GEN,ALPHA_GEN,1,2026-12-01
    """,
    "contributors": """
        meter_id,first_date,resource_id
        MOVED_1,2026-05-01,ALPHA_DR
        MOVED_1,2026-09-01,OMEGA_DR
        MOVED_2,2026-05-01,OMEGA_DR
        MOVED_2,2026-09-01,ALPHA_DR
    """,
    "accepted_findings": "code,reason\nmissing_carc,Neither ALPHA nor OMEGA has registered",
    "testing_windows": "first_date,last_date\n2026-06-08,2026-06-11",
    "day_ahead_zonal_prices": "trading_date,hour_ending,price\n2026-07-15,15,50",
    "interval_prices": "location,trading_date,hour_ending,price\n"
    + "\n".join(
        f"{at},2026-05-05,{hour},500" if hour == 11 else f"{at},2026-05-05,10,40"
        for at in ("NY", "MI", "ONTARIO")
        for hour in (10, 11)
    ),
    "non_hourly_amounts": "billing_period,section,amount\n2026-05,4.8.1.1,100\n2026-05,4.8.2.1,100",
    "ontario_demand": "trading_date,hour_ending,mw\n"
    + "\n".join(
        f"{day},{hour},{15000 + hour}" for day in _days(date(2026, 5, 4), 20) for hour in range(13, 22)
    ),
    "auction_parameters": """
        obligation_period,target_mw,reference_price,max_price,default_offer_cap,fleet_eford
        2027-summer,400,565.40,712.50,500,0.1
        2027-winter,400,565.40,712.50,800,0.1
    """,
    "auction_dates": "year,offers_open_date\n2027,2026-11-25",
    "auction_limits": """
        obligation_period,area,min_mw,max_mw
        2027-summer,West,,500
        2027-summer,East,3,
        2027-summer,OMEGA_GEN,1,
    """,
    "transfer_requests": """
        transfer_id,obligation_period,from_resource_id,to_resource_id,mw,requested_at,is_consented
        R1,2027-summer,ALPHA_GEN,OMEGA_NEW,15,2027-01-05 09:00,true
        R2,2027-summer,OMEGA_GEN,ALPHA_NEW,15,2027-01-05 09:00,true
        R3,2028-summer,OMEGA_GEN,ALPHA_NEW,1,2027-01-05 09:00,true
    """,
}
