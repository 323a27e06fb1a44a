package codesearch

// everydayGoods has what shops call goods, where the tariff says "automatic data
// processing machines", and says nothing in Arabic. A row is the starts of HS
// codes, the likeliest first, and their names. The first name is also a label.
const everydayGoods = `
0101|horses,خيل,خيول,حصان
0102|cattle,cow,live cow,أبقار,بقر
0104|sheep and goats,sheep,goat,live sheep,live goat,أغنام,غنم,ماعز,خروف
010613|camels,إبل,جمال,جمل
0201 0202|beef,meat,fresh meat,لحم,لحوم,لحم بقر
0204|mutton,lamb,meat,goat meat,لحم,لحوم,لحم غنم,لحم ضأن
020711 020712 020713 020714|chicken,poultry,دجاج,دواجن
0302|fresh fish,fish,seafood,سمك,أسماك,سمك طازج
0303|frozen fish,fish,سمك,أسماك,سمك مجمد
030617 030616 030636|shrimp,prawn,seafood,روبيان,جمبري
0401|milk and cream,milk,fresh milk,liquid milk,uht milk,whole milk,full fat milk,cow milk,camel milk,dairy,حليب,حليب طازج,ألبان,قشطة
0402|powdered or condensed milk,milk powder,powdered milk,condensed milk,evaporated milk,dairy,حليب مجفف,حليب بودرة,حليب مكثف
0403|yoghurt and laban,yoghurt,laban,labneh,dairy,زبادي,لبن,لبنة,روب,ألبان
0405|butter and ghee,butter,ghee,dairy,زبدة,سمن
0406|cheese,dairy,جبن,جبنة,أجبان
040721 040729|eggs,fresh eggs,بيض
0409|honey,عسل
0603|flowers,bouquet,زهور,ورد
0701|potatoes,بطاطس,بطاطا
0702|tomatoes,طماطم,بندورة
070310|onions,بصل
070320|garlic,ثوم
0707|cucumbers,خيار
0709|fresh vegetables,vegetables,خضار,خضروات
0713|pulses,lentils,dal,chickpeas,عدس,حمص,بقوليات
0802 0801|nuts,مكسرات
0803|bananas,موز
080410|dates,تمر,تمور,رطب
080450|mangoes and guavas,mango,مانجو
080510|oranges,برتقال
080550|lemons and limes,lemon,lime,ليمون
080610|grapes,عنب
080711|watermelons,بطيخ,جح
080810|apples,تفاح
0810|fresh fruit,fruit,فواكه,فاكهة
0901|coffee,coffee beans,قهوة,بن
0902|tea,tea bags,شاي
0910 0904 0908|spices,masala,بهارات,توابل
090831 090832|cardamom,هيل
091020|saffron,زعفران
1001|wheat,قمح
100630 1006|rice,basmati,basmati rice,أرز,رز,عيش
1101|flour,wheat flour,طحين,دقيق
1214|fodder,hay,alfalfa,برسيم,علف,أعلاف
130190|natural resins,frankincense,luban,لبان
1509|olive oil,زيت زيتون
1512 1515 1511 1507|cooking oil,vegetable oil,edible oil,زيت طبخ,زيت نباتي,زيت
160414|canned tuna,تونة معلبة,تونة
170199 1701|sugar,white sugar,سكر
1704|sweets,candy,halwa,حلوى,حلويات
180632 180631 180690 1806|chocolate,milk chocolate,chocolate bar,شوكولاتة
190110|baby food,baby milk,infant formula,حليب أطفال
1902|pasta,noodles,معكرونة,مكرونة
190590|bread and cakes,bread,cake,pastry,خبز,كيك,معجنات
190531|biscuits,cookies,بسكويت
200520|potato crisps,crisps,chips,شيبس
2009|juice,fruit juice,عصير,عصائر
2103|sauces,ketchup,mayonnaise,صلصة
2105|ice cream,آيس كريم,مثلجات
2201|water,drinking water,bottled water,mineral water,ماء,مياه,مياه شرب,مياه معدنية
2202|soft drinks,soda,cola,energy drink,مشروبات غازية,مشروبات
2309|animal feed,pet food,علف,أعلاف
240220|cigarettes,سجائر
2501|salt,ملح
2505|sand,رمل
2517|gravel,aggregate,حصى
2520|gypsum,جبس
252329 2523|cement,portland cement,أسمنت,إسمنت,سمنت
2709|crude oil,نفط,نفط خام
27101229 27101221|petrol,gasoline,fuel,بنزين,بترول,وقود
2710123|diesel,diesel fuel,gas oil,fuel,ديزل,وقود
27101912 27101913|engine oil,motor oil,lubricant,زيت محرك,زيوت
2711|gas,lpg,lng,cooking gas,natural gas,غاز,غاز طبخ
2716|electricity,كهرباء
3004|medicines,drugs,pharmaceuticals,medication,paracetamol,دواء,أدوية
3105 3102|fertilizer,سماد,أسمدة
3209 3208|paint,دهان,أصباغ,صبغ,طلاء
3303|perfume,oud,attar,fragrance,عطر,عطور
3304|cosmetics,makeup,skin cream,مكياج,مستحضرات تجميل
330510|shampoo,شامبو
330610|toothpaste,معجون أسنان
330741|incense,bakhoor,بخور
3401|soap,صابون
3402|detergent,washing powder,cleaning products,منظفات
3808|pesticides and disinfectants,pesticide,sanitizer,مبيدات,معقم
382450|ready-mixed concrete,concrete,ready mix,خرسانة
3917|plastic pipes,pvc pipe,pipes,أنابيب,أنابيب بلاستيك
392321 392329|plastic bags,أكياس,أكياس بلاستيك
401110 401120 4011|tyres,car tyres,إطارات,تواير
4202|bags and cases,handbag,suitcase,backpack,wallet,حقيبة,حقائب,شنط
4407|timber,wood,lumber,خشب,أخشاب
4412|plywood,خشب رقائقي
480256|office paper,a4 paper,copy paper,printer paper,paper,ورق,ورق طباعة
4818|tissues,toilet paper,مناديل,محارم
4819|cartons,cardboard box,كرتون,كراتين
4820|notebooks and files,notebook,stationery,دفاتر,قرطاسية
4901|books,كتب,كتاب
5407 5208|fabric,cloth,قماش,أقمشة
5703 5702 5701|carpets,rugs,سجاد
6109|T-shirts,tshirt,تيشيرت
6203|men's suits and trousers,trousers,jeans,pants,clothes,clothing,garments,uniform,ملابس,بنطلون
6204|women's suits and dresses,dress,clothes,clothing,garments,ملابس,فستان,فساتين
6205|men's shirts,shirt,قميص,قمصان
621132 621133 621139|men's other garments,dishdasha,thobe,دشداشة
621142 621143 621149|women's other garments,abaya,عباية,عباءة
6302|bed and bath linen,towel,bed sheet,مناشف,شراشف
6403 6404 6402|shoes,footwear,sandals,sneakers,حذاء,أحذية,نعال
6802|worked stone,marble,granite,رخام,جرانيت
681011|concrete blocks,cement blocks,blocks,bricks,طابوق,طوب
6907|ceramic tiles,tiles,floor tiles,بلاط,سيراميك
7005 7007|sheet glass,glass,زجاج
7108|gold,gold bar,bullion,ذهب,سبائك
7106|silver,فضة
7113|jewellery,gold jewellery,gold ring,necklace,مجوهرات,حلي,ذهب
721420 7214 7213|steel bars,rebar,reinforcing steel,steel,حديد,حديد تسليح
7306 7304|steel pipes,pipes,أنابيب,أنابيب حديد
7318|screws and bolts,screws,bolts,nuts and bolts,براغي,مسامير
7604 7610|aluminium sections,aluminium,ألمنيوم,ألومنيوم
8205|hand tools,tools,عدد,أدوات
8413|pumps,water pump,مضخة
841451|fans,مروحة,مراوح
841510 8415|air conditioners,ac,a/c,split ac,aircon,مكيف
841810 841821|refrigerators,fridge,ثلاجة
8429|earth-moving machines,excavator,bulldozer,حفارة
8427|forklifts,رافعة شوكية
844331 844332|printers,photocopier,طابعة
844399|printer parts,toner,ink cartridge,حبر طابعة
8450|washing machines,غسالة
847130|laptops and tablets,laptop,tablet,notebook computer,computer,ipad,حاسوب,كمبيوتر,لابتوب,حاسوب محمول
847141 847149 847150|desktop computers and servers,computer,desktop,desktop computer,pc,server,حاسوب,كمبيوتر,خادم
847160|keyboards and mice,keyboard,mouse,لوحة مفاتيح
847170|disk drives,hard disk,hard drive,قرص صلب
8481|taps and valves,tap,valve,صمام,حنفية
8502|generators,مولد
850440|chargers and power supplies,charger,phone charger,ups,inverter,شاحن
8507 8506|batteries,بطارية
850710|car batteries,بطارية سيارة
851650|microwave ovens,microwave,ميكروويف
851671 841981|coffee and tea makers,coffee machine,coffee maker,kettle,غلاية
851610|water heaters,سخان
851713 851714|mobile phones,phone,smartphone,smart phone,cell phone,cellphone,mobile,iphone,هاتف,هواتف,جوال,موبايل,هاتف نقال,تلفون
851762|network equipment,router,modem,network switch,راوتر
851830|headphones,earphones,سماعات
8523|recorded media,software,usb drive,memory card,sim card,برمجيات
852589|cameras,cctv,كاميرا
852872|televisions,tv,تلفزيون,تلفاز
852852|monitors,computer monitor,شاشة
853952 9405|lamps,light bulb,led bulb,lights,lighting,مصباح,مصابيح,إنارة
854143|solar panels,ألواح شمسية
8544|cables and wire,cable,electric cable,electric wire,كابل,أسلاك
8702|buses,حافلة,باص
8703231 8703233 8703241 8703243 8703221 8703|cars,used car,new car,vehicle,suv,automobile,سيارة,مركبة
870380|electric cars,سيارة كهربائية
8704|trucks,lorry,pickup,شاحنة
8708|vehicle parts,car parts,spare parts,auto parts,car spare parts,قطع غيار,قطع غيار سيارات
8711|motorcycles,motorbike,دراجة نارية
8712|bicycles,bike,دراجة
8903|boats,yacht,قارب,قوارب
9004|spectacles,glasses,sunglasses,نظارات
9018|medical instruments,medical equipment,أجهزة طبية,معدات طبية
9102 9101|watches,wrist watch,ساعة,ساعة يد
9401|chairs and sofas,chair,sofa,furniture,كرسي,كراسي,كنب,أثاث
940131 940139|office chairs,كرسي مكتب
9403|furniture,table,bed,cupboard,wardrobe,أثاث,طاولة,سرير,خزانة
940330 940310|office furniture,desk,office desk,مكتب,أثاث مكتبي
9404|mattresses and pillows,mattress,pillow,مرتبة,مراتب
9503|toys,ألعاب,لعبة
9506|sports equipment,gym equipment,معدات رياضية
9608|pens,stationery,قلم,أقلام,قرطاسية
9619|nappies and pads,nappy,diaper,حفاضات
9701|works of art,painting,artwork,لوحة فنية
9706|antiques,تحف
`
