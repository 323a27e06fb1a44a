package vocabulary

const hsChapters = `
00|unclassified
01|live animals
02|meat
03|fish and seafood
04|dairy, eggs, honey
05|other animal products
06|plants and flowers
07|vegetables
08|fruit and nuts
09|coffee, tea, spices
10|grain
11|flour, malt, starch
12|oil seeds, herbs, fodder
13|gums, resins, plant extracts
14|plaiting plants
15|edible oils and fats
16|processed meat and fish
17|sugar and sweets
18|cocoa and chocolate
19|bread, pasta, cereal foods
20|preserved fruit and vegetables, juice
21|sauces and other foods
22|drinks and vinegar
23|animal feed
24|tobacco and nicotine
25|salt, stone, cement
26|ores
27|fuels and mineral oils
28|inorganic chemicals
29|organic chemicals
30|medicines
31|fertiliser
32|paint, dye, ink
33|perfume and cosmetics
34|soap, detergent, wax
35|glues, proteins, enzymes
36|explosives and matches
37|photographic film
38|other chemical products
39|plastic goods
40|rubber goods and tyres
41|hides and leather
42|bags and leather goods
43|furs
44|timber and wooden goods
45|cork
46|baskets and straw goods
47|paper pulp
48|paper and card
49|books and print
50|silk
51|wool
52|cotton
53|jute, flax and the like
54|synthetic filament
55|synthetic staple fibre
56|felt, rope, nonwovens
57|carpets
58|lace and special fabrics
59|coated and industrial fabrics
60|knitted fabric
61|knitted clothes
62|woven clothes
63|linen and other textile goods
64|shoes
65|hats
66|umbrellas and sticks
67|feathers, wigs, artificial flowers
68|stone and cement goods
69|ceramics
70|glass
71|jewellery, gems, precious metal
72|iron and steel
73|iron and steel goods
74|copper
75|nickel
76|aluminium
78|lead
79|zinc
80|tin
81|other metals
82|tools and cutlery
83|locks and metal fittings
84|machines and computers
85|electrical goods and phones
86|railway equipment
87|road vehicles
88|aircraft
89|ships and boats
90|medical, optical and measuring instruments
91|clocks and watches
92|musical instruments
93|weapons
94|furniture, bedding, lamps
95|toys and sports goods
96|sundry manufactured goods
97|art and antiques
98|special customs cases
`

const isicDivisions = `
00|unclassified
01|farming
02|forestry
03|fishing and fish farms
06|producing oil and gas
07|mining metals
08|quarrying
09|oilfield and mine services
10|making food
11|making drinks
12|making tobacco goods
13|making textiles
14|making clothes
15|making leather goods
16|making wooden goods
17|making paper
18|printing
19|refining oil
20|making chemicals
21|making medicines
22|making rubber and plastic goods
23|making cement, glass, ceramics
24|smelting and casting metal
25|making metal goods
26|making electronics
27|making electrical goods
28|making machines
29|making motor vehicles
30|making ships and other craft
31|making furniture
32|making other goods
33|repairing and installing machines
35|power, gas and cooling supply
36|water supply
37|sewage
38|waste and recycling
39|cleaning up pollution
41|putting up buildings
42|roads and civil works
43|building trades
45|selling and repairing vehicles
46|wholesale
47|retail
49|transport by land or pipeline
50|transport by sea
51|transport by air
52|warehouses, ports, logistics
53|post and couriers
55|hotels and lodging
56|restaurants and catering
58|publishing
59|film, video, music
60|radio and television
61|telecoms
62|software and IT services
63|data and news services
64|banking and finance
65|insurance and pensions
66|brokers and financial support
68|property
69|law and accounting
70|management and consulting
71|architects, engineers, testing
72|research
73|advertising and market studies
74|design and other professions
75|vets
77|renting out equipment
78|recruitment and manpower
79|travel agents and tours
80|security
81|cleaning and landscaping
82|office and business support
84|government
85|education
86|health care
87|care homes
88|social work
90|performing and creative arts
91|libraries and museums
93|sport and leisure
94|associations
95|repairing computers and household goods
96|personal services
`
