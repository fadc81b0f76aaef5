"""A small market of May 2026 with an emergency, a buy-out, a binding import and an auction."""

from tests.support.tables import values_of

READINGS = "".join(
    f"DR,{day},{hour},{20000 if (day, hour) == ('2026-05-01', 17) else 30000}\n"
    for day in values_of("2026-03-15..2026-05-01")
    for hour in range(13, 18)
)
MARKET = {
    "resources.csv": "resource_id,participant_id,zone,resource_type,is_virtual\n"
    "DR,P,West,hdr_ci,true\nRIVAL,Q,West,hdr_ci,true\nGEN,P,West,generation,\n",
    "obligations.csv": "obligation_period,resource_id,cleared_ucap_mw,price\n"
    "2026-summer,DR,10,90\n2026-summer,GEN,10,90\n2026-winter,GEN,10,50\n",
    "standing_offers.csv": "delivery_point,first_date,first_hour,last_hour,quantity_mw,price\n"
    "DR,2026-05-01,13,21,10,500\nGEN,2026-05-01,13,21,10,50\n",
    "buyouts.csv": "buyout_id,obligation_period,resource_id,mw,accepted_date,effective_date\n"
    "B,2026-summer,GEN,4,2026-05-20,2026-09-01\n",
    "activations.csv": "resource_id,trading_date,first_hour,last_hour,kind\nDR,2026-05-01,17,17,emergency\n",
    "dispatch_schedules.csv": "delivery_point,trading_date,hour_ending,mw\nDR,2026-05-01,17,0\n",
    "meter_readings.csv": "meter_id,trading_date,hour_ending,kwh\n" + READINGS,
    "day_ahead_zonal_prices.csv": "date,hour,price\n2026-05-01,17,200\n",
    "lfda_rates.csv": "date,hour,rate\n2026-05-01,17,3\n",
    # A binding import is paid 100 × (60 − 40) in real time, and exports 30 MW.
    "interval_prices.csv": "location,date,hour,price\nNY,2026-05-05,10,40\n",
    "intertie_offers.csv": "participant_id,intertie,trading_date,hour_ending,stage,quantity_mw,price\n"
    "T,NY,2026-05-05,10,real_time,100,60\nT,NY,2026-05-05,10,day_ahead,100,50\n",
    "intertie_schedules.csv": "participant_id,intertie,trading_date,hour_ending,pdr_dqsi_mw,dqsi_mw,mqsi_mw,"
    "mqsw_mw,is_binding\nT,NY,2026-05-05,10,100,100,100,30,true\n",
    # The virtual limit keeps out RIVAL's $80, and demand is at its maximum of $150.
    "qualification_requests.csv": "obligation_period,resource_id,icap_mw\n2026-summer,DR,10\n2026-summer,RIVAL,10\n",
    "auction_parameters.csv": "obligation_period,target_mw,reference_price,max_price\n2026-summer,90,100,150\n",
    "auction_limits.csv": "obligation_period,area,max_virtual_mw\n2026-summer,West,10\n",
    "auction_offers.csv": "resource_id,obligation_period,offer_id,quantity_mw,price\n"
    "DR,2026-summer,A,10,20\nRIVAL,2026-summer,A,10,80\n",
}
