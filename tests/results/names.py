FORMULA, MARKUP, QUOTE = "=1+1", "<b>Énergie</b>", "O'Neil"
SCRIPT = "</script><img src=x>"

# By their names in the sample. QUOTE is the participant that holds FORMULA, and MARKUP is an HDR of SCRIPT's.
RENAMED = {
    "CEDAR_GAS": FORMULA,
    "DIMMER_TORONTO": MARKUP,
    "MOONBEAM_POWER": QUOTE,
    "DIMMER_SWITCH_DR": SCRIPT,
}
