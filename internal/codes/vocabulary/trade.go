package vocabulary

const paymentMeans = `
10|cash|in cash,cash on delivery,cod,نقد,نقدا,نقدي,كاش
30|bank transfer|transfer,credit transfer,wire,wire transfer,bank,tt,t/t,telegraphic transfer,eft,swift,iban,ach,rtgs,remittance,تحويل,تحويل بنكي,تحويل مصرفي,حوالة,حوالة بنكية
48|card of any kind|card,bank card,pos,visa,mastercard,بطاقة,بطاقة بنكية,فيزا
54|credit card|cc,amex,بطاقة ائتمان,بطاقة ائتمانية
55|debit card|omannet,بطاقة خصم,بطاقة خصم مباشر
20|cheque|check,chq,pdc,post-dated cheque,شيك
49|direct debit|dd,خصم مباشر
68|paid online|online,online payment,e-payment,payment link,payment gateway,paypal,wallet,دفع إلكتروني
42|paid into a bank account|deposit,bank deposit,إيداع
21|bank draft|draft,demand draft
23|cheque issued by a bank|manager's cheque,cashier's check
57|as agreed beforehand|standing order
60|written promise to pay|promissory note,سند لأمر
97|set off against a debt|offset,set-off,netting,contra,مقاصة
1|not stated|unspecified,unknown,غير محدد
ZZZ|as the parties define it|other,أخرى
`

const incoterms = `
EXW|buyer collects|ex works,ex factory
FCA|handed to the buyer's carrier|free carrier
CPT|seller pays carriage|carriage paid to
CIP|seller pays carriage and insurance|carriage and insurance paid to
DAP|brought to the place|delivered at place,ddu,daf,des
DPU|brought and unloaded|delivered at place unloaded,dat,deq
DDP|brought, with duty paid|delivered duty paid
FAS|left beside the ship|free alongside ship
FOB|loaded on the ship|free on board
CFR|seller pays sea freight|cost and freight,c&f,cnf
CIF|seller pays sea freight and insurance|cost insurance and freight
`

const allowanceReasons = `
95|discount|disc,trade discount,cash discount,promotion,promo,coupon,خصم,تخفيض
100|rebate|special rebate
64|agreed specially|special agreement
65|for faulty goods|defect,damaged
67|for samples|sample,عينة
68|for a discontinued line|clearance
105|for the year's volume|volume discount,turnover
`

const chargeReasons = `
DL|delivery|delivery fee,delivery charge,courier,توصيل
FC|freight|shipping,transport,carriage,شحن,نقل
PC|packing|packaging,تغليف,تعبئة
HD|handling|مناولة
SAA|shipping with handling|shipping and handling,s&h
IAA|installing|installation,تركيب
LAA|labour|labor,عمالة
WH|storage|warehousing,تخزين
AAT|urgent delivery|express,rush
CG|cleaning|تنظيف
RAC|repair|إصلاح
FI|cost of credit|financing,interest
ADR|another service|service,service charge,service fee,رسوم خدمة
ZZZ|as the parties define it|other,misc,أخرى
`

const documentTypes = `
380|invoice|tax invoice,فاتورة
381|credit note|إشعار دائن
383|debit note|إشعار مدين
386|invoice for an advance|prepayment,advance,دفعة مقدمة
389|self-billed invoice|self-billing
261|self-billed credit note
`

const taxPoints = `
3|when issued|issue,issue date,invoice,invoice date
35|when delivered|delivery,delivery date,supply
432|when paid|payment,payment date,paid
`

const endpointSchemes = `
0248|Omani VAT number|oman,om,vat,vatin,om:vat
0235|UAE tax number|uae,ae
0088|GS1 location number|gln
0060|D-U-N-S number|duns
`

const identifierSchemes = `
0160|GS1 product barcode|gtin,ean,upc,barcode,باركود
0088|GS1 location number|gln
0060|D-U-N-S number|duns
`

const classificationSchemes = `
HS|customs tariff|hs code,hsn,harmonized system,tariff
MP|service type|service
`
