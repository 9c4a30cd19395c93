/** The locales that have a module and a global. Any other can be given by its name: `language.locale = "sw_KE"`. */
export const LOCALE_NAMES = (
  "ar ar_EG az_AZ bg_BG bs_BA ca_ES cs_CZ da_DK de_CH de_DE ee_EE el_GR en en_CA en_GB en_US es_ES es_MX et_EE fa_IR " +
  "fi_FI fo_FO fr_CA fr_FR he_IL hi_IN hr_HR hu_HU id_ID is_IS it_IT ja_JP jp_JP kn_IN ko_KR lt_LT lv_LV mk_MK ml_IN " +
  "nb_NO nl_NL no_NO pl_PL pt_BR pt_PT ro_RO ru_RU sk_SK sl_SI sl_SL sr_RS sv_SE ta_IN th_TH tr_TR uk_UA vi_VN " +
  "zh_CN zh_Hans zh_Hant zh_TW"
).split(" ");

export const THEME_NAMES =
  "amcharts amchartsdark animated dark dataviz frozen kelly material microchart moonrisekingdom patterns spiritedaway".split(
    " ",
  );
