methods:
  low-power: Low power
judgements:
  jp-unlisted-station: Article 14-2 does not list this kind of station, and Article 21-4 excludes it.
reasons:
  jp-unlisted-station: We have read the list of Article 14-2, and this kind of station is not in it.
remarks:
  may_be_listed: Article 21-4 excludes it for its low power. Whether Article 14-2 lists this kind of station is not established.
  listed: Its band is that of a kind of station that Article 14-2 lists. The notice that exempts some such equipment is not applied here.
next_steps:
  if_listed: If Article 14-2 binds it, its exposure close to the body must be measured.
