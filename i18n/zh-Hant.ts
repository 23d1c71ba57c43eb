<?xml version="1.0" encoding="utf-8"?>
<TS version="2.1" language="zh_TW">
<context>
<name>CorridorReview</name>
<message><source>"{cell}" could be read two ways; write every number with one decimal mark and no thousands mark.</source><translation>「{cell}」有兩種讀法；請統一小數點符號，且不要使用千分位符號。</translation></message>
<message><source>"{cell}" counts hundreds where others count kilometres; write them alike.</source><translation>「{cell}」以百為單位，其他樁號卻以公里為單位；請統一寫法。</translation></message>
<message><source>"{cell}" differs from its other {kind}, which is used; check both.</source><translation>「{cell}」與此列另一個{kind}不同，已採用後者；請檢查兩者。</translation></message>
<message><source>"{cell}" is not a number or a station; mend it.</source><translation>「{cell}」不是數字或樁號；請修正。</translation></message>
<message><source>"{cell}" is not understood; write it as R=2000 or L=120.</source><translation>無法理解「{cell}」；請寫成 R=2000 或 L=120。</translation></message>
<message><source>"{name}" cannot be below zero.</source><translation>「{name}」不可小於零。</translation></message>
<message><source>"{name}" cannot be {value}; give an ordinary number.</source><translation>「{name}」不可為 {value}；請輸入一般的數字。</translation></message>
<message><source>"{text}" cannot be a limit; type a number above zero, as in 7.5.</source><translation>「{text}」不能作為限值；請輸入大於零的數字，例如 7.5。</translation></message>
<message><source>A chainage is not a usable number; write it as 3K+250 or 3250.</source><translation>有樁號不是可用的數字；請寫成 3K+250 或 3250。</translation></message>
<message><source>A climb of {length} with no easing section</source><translation>上坡長 {length}，其間無緩和區間</translation></message>
<message><source>A compound curve of {count} arcs</source><translation>由 {count} 段圓曲線組成的複曲線</translation></message>
<message><source>A control height</source><translation>控制高程</translation></message>
<message><source>A control height lies {off} from the road, {along} from its start, and is not used; move it to within {reach}.</source><translation>有一控制高程距道路 {off}（距起點 {along}），故未採用；請將它移至 {reach} 以內。</translation></message>
<message><source>A control height stands in the way; the nearest is at {chainage}.</source><translation>受控制高程限制；最近的一處位於 {chainage}。</translation></message>
<message><source>A crest curve of {length} (K {k}) for a change of {change}</source><translation>坡度差 {change} 的凸型豎曲線長 {length}（K {k}）</translation></message>
<message><source>A crest in the measured heights may limit sight here.</source><translation>實測高程中的凸起可能限制此處的視距。</translation></message>
<message><source>A curve of {length} that turns {angle}</source><translation>平曲線長 {length}，偏角 {angle}</translation></message>
<message><source>A curve's length cannot be negative.</source><translation>曲線長度不可為負值。</translation></message>
<message><source>A curve's spirals turn further than its PI does; shorten them.</source><translation>緩和曲線的轉角大於該 IP 的偏角；請縮短緩和曲線。</translation></message>
<message><source>A deeper cut is a tunnel (m)</source><translation>挖深超過此值設隧道（m）</translation></message>
<message><source>A design needs its two ends.</source><translation>設計必須保留起點與終點。</translation></message>
<message><source>A driver on {road} sees {distance} to the left</source><translation>{road}上的駕駛人向左可見 {distance}</translation></message>
<message><source>A driver on {road} sees {distance} to the right</source><translation>{road}上的駕駛人向右可見 {distance}</translation></message>
<message><source>A driver turning into {road} sees oncoming traffic for {distance}</source><translation>轉入{road}的駕駛人可見對向來車 {distance}</translation></message>
<message><source>A finding has the same number on the map and in every export.</source><translation>同一筆結果在地圖與各種匯出檔中的編號皆相同。</translation></message>
<message><source>A finding is certain when the breach is larger than the error of the data.</source><translation>超出規定的量大於資料誤差時，該結果即為確定。</translation></message>
<message><source>A finding is closed only where the road has changed, and the later review checked the same rule there on the same terms.</source><translation>只有道路已修改，且本次在該處以相同條件檢核了同一項目，才算結案。</translation></message>
<message><source>A gap of {length} between its elements was closed with a straight.</source><translation>線元之間有 {length} 的缺口，已用直線連接。</translation></message>
<message><source>A gap or overlap of {length} splits this road, and its parts are reviewed apart. Join the lines to review it whole.</source><translation>此道路被 {length} 的缺口或重疊分開，各段分別檢核。請連接線段以檢核整條道路。</translation></message>
<message><source>A hairpin has no PI of any use, so none is given.</source><translation>回頭彎沒有實用的 IP，故不列出。</translation></message>
<message><source>A higher fill is a bridge (m)</source><translation>填高超過此值設橋梁（m）</translation></message>
<message><source>A length cannot be negative.</source><translation>長度不可為負值。</translation></message>
<message><source>A locked point stands in the way; the nearest is at {chainage}.</source><translation>受鎖定點限制；最近的一處位於 {chainage}。</translation></message>
<message><source>A network is screened, not ranked; its full list is in the spreadsheet.</source><translation>路網僅作篩檢，不排名次；完整清單見試算表。</translation></message>
<message><source>A plan needs at least two PIs: its start and its end.</source><translation>平面線形至少需要兩個 IP：起點與終點。</translation></message>
<message><source>A profile needs at least two PVIs.</source><translation>縱斷面至少需要兩個豎曲線交點。</translation></message>
<message><source>A proposed road keeps to the desirable values</source><translation>研擬的道路採用建議值</translation></message>
<message><source>A radius of {radius}</source><translation>平曲線半徑 {radius}</translation></message>
<message><source>A radius with a question mark rests on too few vertices. A finding there may give another, taken from the vertices themselves.</source><translation>標有問號的半徑因頂點過少而不可靠；該處的檢核結果可能改用直接由頂點求得的半徑。</translation></message>
<message><source>A review needs at least one route.</source><translation>檢核成果至少須有一條路線。</translation></message>
<message><source>A row for each PVI: station, elevation, and curve length, radius or K.</source><translation>每個豎曲線交點一列：樁號、高程，以及曲線長、半徑或 K 值。</translation></message>
<message><source>A sag curve of {length} (K {k}) for a change of {change}</source><translation>坡度差 {change} 的凹型豎曲線長 {length}（K {k}）</translation></message>
<message><source>A side road ends where the route is on a bridge or in a tunnel.</source><translation>支路終止於路線的橋梁或隧道路段。</translation></message>
<message><source>A side road joins at 15° or less, and a merge has no sight triangle.</source><translation>支路以 15° 以下的角度匯入，匯流處不適用視界三角形。</translation></message>
<message><source>A side road needs one line, or rows of x and y; check it and its CRS.</source><translation>支路須為一條線，或多列 x、y；請檢查支路及其 CRS。</translation></message>
<message><source>A site is the findings that share a place and a cause. Its sentence and cure are those of the leading finding.</source><translation>位置與成因相同的檢核結果併為一處問題路段，其說明與改善方式取自最主要的一項。</translation></message>
<message><source>A slope does not meet the ground</source><translation>邊坡未與原地面相交</translation></message>
<message><source>A spiral of {length} between radii of {flat} and {sharp}</source><translation>半徑 {flat} 與 {sharp} 之間的緩和曲線長 {length}</translation></message>
<message><source>A spiral of {length} to a radius of {radius}</source><translation>半徑 {radius} 的曲線，緩和曲線長 {length}</translation></message>
<message><source>A station equation makes its station occur twice; it is placed {distance} from the route's start.</source><translation>此樁號因斷鏈而出現兩次；已置於距路線起點 {distance} 處。</translation></message>
<message><source>A station equation of the route skips its station; check it.</source><translation>此樁號落在路線斷鏈跳過的範圍內；請檢查。</translation></message>
<message><source>A station of its {element} occurs twice, and is put at the first place; check it.</source><translation>其 {element} 有樁號出現兩次，已置於第一處；請檢查。</translation></message>
<message><source>A structure needs a clearance above zero, and a width of zero or more.</source><translation>構造物的淨高須大於零，寬度不得小於零。</translation></message>
<message><source>A structure needs one line, one polygon, or rows of x and y as its outline.</source><translation>構造物的輪廓須為一條線、一個多邊形，或多列 x、y 坐標。</translation></message>
<message><source>A table</source><translation>表格</translation></message>
<message><source>A table can be changed only in a standard of your own.</source><translation>表格只能在自訂規範中修改。</translation></message>
<message><source>A temporary file, deleted when QGIS closes</source><translation>暫存檔，關閉 QGIS 時即刪除</translation></message>
<message><source>A truck slows to {speed}, a loss of {loss}</source><translation>載重車輛減速至 {speed}，速差 {loss}</translation></message>
<message><source>A: rural, stop</source><translation>A：鄉區，停止</translation></message>
<message><source>AASHTO Green Book (2018), US customary</source><translation>AASHTO 綠皮書（2018），英制</translation></message>
<message><source>AASHTO Green Book (2018), metric</source><translation>AASHTO 綠皮書（2018），公制</translation></message>
<message><source>Accepted</source><translation>已核准</translation></message>
<message><source>Accepted exception</source><translation>核准例外</translation></message>
<message><source>Accepted exceptions</source><translation>核准例外</translation></message>
<message><source>Accepted on</source><translation>核准日期</translation></message>
<message><source>Accept…</source><translation>核准例外…</translation></message>
<message><source>Accessible route</source><translation>無障礙通路</translation></message>
<message><source>Add a PI</source><translation>新增 IP</translation></message>
<message><source>Add a PVI</source><translation>新增豎曲線交點</translation></message>
<message><source>Advised</source><translation>宜設置</translation></message>
<message><source>After</source><translation>修正後</translation></message>
<message><source>After {length}, ease the grade to {grade} or less; or accept it, with a climbing lane.</source><translation>{length} 之後將縱坡放緩至 {grade} 以下；或予以接受並設置爬坡車道。</translation></message>
<message><source>Alignments</source><translation>線形</translation></message>
<message><source>All</source><translation>全部</translation></message>
<message><source>All files</source><translation>所有檔案</translation></message>
<message><source>Also cut back to {offset} from the centreline.</source><translation>並請清除至距中心線 {offset}。</translation></message>
<message><source>Also the figures that this standard does not have</source><translation>一併列出本規範未規定之項目</translation></message>
<message><source>Also {numbers}</source><translation>另有 {numbers}</translation></message>
<message><source>An accepted exception stands in the way; the nearest is at {chainage}.</source><translation>受核准例外限制；最近的一處位於 {chainage}。</translation></message>
<message><source>An angle of {angle} with no curve</source><translation>偏角 {angle} 處未設平曲線</translation></message>
<message><source>An arc of {length} in a compound curve</source><translation>複曲線中的圓曲線長 {length}</translation></message>
<message><source>An area's cost per metre must be a number, zero or more.</source><translation>區域的每公尺費用須為零或正數。</translation></message>
<message><source>An easing section of {length}</source><translation>緩和區間長 {length}</translation></message>
<message><source>An obstacle needs one line, one polygon, or rows of x and y as its outline.</source><translation>障礙物的輪廓須為一條線、一個多邊形，或逐列的 x、y 坐標。</translation></message>
<message><source>An unsymmetric curve needs a length on each side; fill in both.</source><translation>不對稱豎曲線須有前後兩段長度；請都填上。</translation></message>
<message><source>Any certainty</source><translation>不限確定性</translation></message>
<message><source>Any rule</source><translation>所有項目</translation></message>
<message><source>Any severity</source><translation>所有判定</translation></message>
<message><source>Apply the cure</source><translation>套用對策</translation></message>
<message><source>Approach to a bridge</source><translation>橋頭引道</translation></message>
<message><source>Approved by</source><translation>核定</translation></message>
<message><source>Arc</source><translation>圓曲線</translation></message>
<message><source>Arc length</source><translation>圓曲線長</translation></message>
<message><source>Area kind field</source><translation>區域類別欄位</translation></message>
<message><source>Areas</source><translation>區域</translation></message>
<message><source>Areas to avoid</source><translation>迴避區</translation></message>
<message><source>Areas with a cost per metre</source><translation>有每公尺費用的區域</translation></message>
<message><source>As it is, headlights light {length} of the {needed} needed to stop.</source><translation>目前車頭燈僅照亮 {length}，而停車需要 {needed}。</translation></message>
<message><source>As the data say</source><translation>依資料所載</translation></message>
<message><source>As the file states, its lengths are read in {along} and its heights in {upward}; check the heights.</source><translation>依檔案所載，長度以 {along}、高程以 {upward} 讀取；請檢查高程。</translation></message>
<message><source>As the interface</source><translation>與介面相同</translation></message>
<message><source>Assumed</source><translation>假設值</translation></message>
<message><source>Assumed structure</source><translation>推定的構造物</translation></message>
<message><source>At an end of the route the profile lies {gap} from the ground; check its direction and its chainage.</source><translation>路線一端的縱斷面與地面相差 {gap}；請檢查其方向與樁號。</translation></message>
<message><source>B: urban, stop</source><translation>B：市區，停止</translation></message>
<message><source>Bank it at no more than {rate}.</source><translation>超高請勿大於 {rate}。</translation></message>
<message><source>Bank the curve inwards at {rate}.</source><translation>請將此曲線向內側設 {rate} 的超高。</translation></message>
<message><source>Bank the curve inwards.</source><translation>請在此曲線設置向內側傾斜的超高。</translation></message>
<message><source>Before</source><translation>修正前</translation></message>
<message><source>Bend</source><translation>彎道</translation></message>
<message><source>Better</source><translation>好轉</translation></message>
<message><source>Between the inner lanes' edges. Give a barrier in it as an obstacle.</source><translation>兩側內車道邊緣之間的寬度。其中的護欄請以障礙物輸入。</translation></message>
<message><source>Both</source><translation>雙向</translation></message>
<message><source>Both directions</source><translation>雙向</translation></message>
<message><source>Both reviews are one file; save the later review under another name.</source><translation>兩次檢核是同一個檔案；請將本次檢核另存為其他名稱。</translation></message>
<message><source>Both reviews measure much the same there.</source><translation>兩次檢核在該處的數值大致相同。</translation></message>
<message><source>Both sides have one sign, as no banked road has; write each as positive where it rises away from the centreline.</source><translation>兩側正負號相同，設超高的道路不會如此；請以自中心線向外升高為正填寫。</translation></message>
<message><source>Brake reaction time</source><translation>煞車反應時間</translation></message>
<message><source>Bridge</source><translation>橋梁</translation></message>
<message><source>Bridge field</source><translation>橋梁欄位</translation></message>
<message><source>Bridge or tunnel</source><translation>橋梁或隧道</translation></message>
<message><source>Bridges</source><translation>橋梁</translation></message>
<message><source>Bridges and gantries, each with its clearance above the road.</source><translation>跨越橋與門架，各須有距路面的淨高。</translation></message>
<message><source>Bridges and tunnels</source><translation>橋梁與隧道</translation></message>
<message><source>Buildings, walls and barriers</source><translation>建築物、圍牆與護欄</translation></message>
<message><source>Bus (BUS)</source><translation>大客車（BUS）</translation></message>
<message><source>By headlight</source><translation>頭燈照距</translation></message>
<message><source>By headlight, forward</source><translation>頭燈照距（順向）</translation></message>
<message><source>By headlight, reverse</source><translation>頭燈照距（逆向）</translation></message>
<message><source>By route</source><translation>依路線</translation></message>
<message><source>By rule</source><translation>依項目</translation></message>
<message><source>By then a truck has lost all the speed that it may.</source><translation>至該處，貨車的速率降低已達容許值。</translation></message>
<message><source>C: rural, manoeuvre</source><translation>C：鄉區，變換行駛</translation></message>
<message><source>CRS</source><translation>坐標參考系統</translation></message>
<message><source>CRS, if the file has none</source><translation>坐標系統（檔案未載明時）</translation></message>
<message><source>CRS, if the layer has none</source><translation>坐標系統（圖層未設定時）</translation></message>
<message><source>CRS, in place of the file's own</source><translation>CRS（取代檔案所載者）</translation></message>
<message><source>CS</source><translation>CS</translation></message>
<message><source>Cancel</source><translation>取消</translation></message>
<message><source>Cancelled. Any earlier output is as it was.</source><translation>已取消。先前的輸出維持原狀。</translation></message>
<message><source>Cars that one truck counts as</source><translation>大型車的小客車當量</translation></message>
<message><source>Centreline</source><translation>中心線</translation></message>
<message><source>Certain</source><translation>確定</translation></message>
<message><source>Certainty</source><translation>確定性</translation></message>
<message><source>Chainage</source><translation>樁號</translation></message>
<message><source>Chainage ahead</source><translation>起算樁號</translation></message>
<message><source>Chainage is taken from its M values, read in {unit}.</source><translation>樁號取自其 M 值，單位為 {unit}。</translation></message>
<message><source>Change</source><translation>變更內容</translation></message>
<message><source>Change a curve</source><translation>修改曲線</translation></message>
<message><source>Change of grade</source><translation>坡度差</translation></message>
<message><source>Change of grade that needs no curve</source><translation>免設豎曲線之坡度差</translation></message>
<message><source>Change this route by its PIs and PVIs. Your own layer is not altered.</source><translation>以 IP 與豎曲線交點修改此路線。您自己的圖層不會被更動。</translation></message>
<message><source>Changes</source><translation>變更</translation></message>
<message><source>Check it as a merge, or draw how its mouth turns to meet the route.</source><translation>請另依匯流檢核，或繪出支路於路口轉向路線的線形。</translation></message>
<message><source>Check it on a photo, and tag the line if it is a bridge or tunnel.</source><translation>請以航照影像確認；若為橋梁或隧道，請在線的屬性中標註。</translation></message>
<message><source>Check the clearance to the wall on the tunnel's drawings.</source><translation>請依隧道圖說確認至側壁的淨距。</translation></message>
<message><source>Check the levels here.</source><translation>請查核此處的高程。</translation></message>
<message><source>Check the view of a driver who does not stop, or make it a stop.</source><translation>請檢核不停車駕駛人的視距，或改為停車管制。</translation></message>
<message><source>Checked</source><translation>已檢核</translation></message>
<message><source>Checked by</source><translation>校核</translation></message>
<message><source>Checks</source><translation>檢核項目</translation></message>
<message><source>Checks centrelines against a design standard: grades, grade lengths, truck speed, vertical and horizontal curves, and sight distance over the terrain.</source><translation>依設計規範檢核中心線：縱坡度、坡長、載重車輛速率、豎曲線與平曲線，以及考慮地形的視距。</translation></message>
<message><source>China highway design code 公路工程設計準則 (1954)</source><translation>公路工程設計準則（1954）</translation></message>
<message><source>China highway technical standard 公路工程技术标准 JTG B01-2014</source><translation>公路工程技術標準 JTG B01-2014</translation></message>
<message><source>Choose a DEM, or set the profile to design.</source><translation>請選擇 DEM，或將縱斷面設為設計值。</translation></message>
<message><source>Choose a road class that has this design speed.</source><translation>請選擇具有此設計速率的道路等級。</translation></message>
<message><source>Choose both reviews.</source><translation>請選擇兩個檢核檔。</translation></message>
<message><source>Choose the file to save.</source><translation>請選擇要儲存的檔案。</translation></message>
<message><source>Class 1</source><translation>一級公路</translation></message>
<message><source>Class 2</source><translation>二級公路</translation></message>
<message><source>Class 3</source><translation>三級公路</translation></message>
<message><source>Class 4</source><translation>四級公路</translation></message>
<message><source>Class I</source><translation>一級路</translation></message>
<message><source>Class II</source><translation>二級路</translation></message>
<message><source>Class III</source><translation>三級路</translation></message>
<message><source>Class IV</source><translation>四級路</translation></message>
<message><source>Class V</source><translation>五級路</translation></message>
<message><source>Class VI</source><translation>六級路</translation></message>
<message><source>Classes 1 and 2</source><translation>一、二級公路</translation></message>
<message><source>Classes 3 to 6</source><translation>三至六級路</translation></message>
<message><source>Clause</source><translation>條文</translation></message>
<message><source>Clear of the curves the crossfall is {crossfall}, and no figure for the crown was found for this standard.</source><translation>曲線以外的橫坡為 {crossfall}，而未查得此規範的路拱數值。</translation></message>
<message><source>Clearance field</source><translation>淨高欄位</translation></message>
<message><source>Clearly different routes found: {found} of {count}.</source><translation>要求 {count} 條明顯不同的路線，找到 {found} 條。</translation></message>
<message><source>Click a finding to see it on the map and the chart.</source><translation>點選一筆結果，即可在地圖與圖表上檢視。</translation></message>
<message><source>Click the start, each corner and the end, then right-click. Backspace takes a point back, and Esc gives up.</source><translation>依序點選起點、各轉角與終點，再按右鍵。Backspace 退回一點，Esc 放棄。</translation></message>
<message><source>Client</source><translation>業主</translation></message>
<message><source>Climate</source><translation>氣候</translation></message>
<message><source>Climb</source><translation>坡段</translation></message>
<message><source>Climbing lanes</source><translation>爬坡車道</translation></message>
<message><source>Close</source><translation>關閉</translation></message>
<message><source>Close one of the junctions, or move them {length} apart.</source><translation>封閉其中一處交叉口，或使兩者相距 {length}。</translation></message>
<message><source>Closed</source><translation>已結案</translation></message>
<message><source>Closed: {closed}. Better: {better}. The same: {same}. Worse: {worse}. New: {new}. Not shown to be closed: {doubtful}.</source><translation>已結案 {closed} 項，好轉 {better} 項，不變 {same} 項，惡化 {worse} 項，新增 {new} 項，無法確認結案 {doubtful} 項。</translation></message>
<message><source>Coefficient of the margin on a curve</source><translation>彎道寬裕量係數</translation></message>
<message><source>Columns, as in B=station; C=elevation</source><translation>欄位，如 B=station; C=elevation</translation></message>
<message><source>Combination truck (WB)</source><translation>聯結車（WB）</translation></message>
<message><source>Comparative cost</source><translation>概估工程費</translation></message>
<message><source>Compare</source><translation>比較</translation></message>
<message><source>Compare two reviews</source><translation>比較兩次檢核</translation></message>
<message><source>Compare two reviews…</source><translation>比較兩次檢核…</translation></message>
<message><source>Comparison of routes</source><translation>路線方案比較</translation></message>
<message><source>Comparison of two reviews</source><translation>兩次檢核的比較</translation></message>
<message><source>Complex site</source><translation>複雜路段</translation></message>
<message><source>Composite grade</source><translation>合成坡度</translation></message>
<message><source>Compound curve</source><translation>複曲線</translation></message>
<message><source>Confirm what has changed: the ground, an obstacle, a setting, or the way it is checked.</source><translation>請確認改變的是地形、障礙物、設定或檢核方法。</translation></message>
<message><source>Contents</source><translation>目錄</translation></message>
<message><source>Contours every {interval}</source><translation>等高線間距 {interval}</translation></message>
<message><source>Control height field</source><translation>控制高程欄位</translation></message>
<message><source>Control heights</source><translation>控制高程</translation></message>
<message><source>Corners that were made PIs, with curves: {count}.</source><translation>已設為 IP 並配置曲線的轉角：{count} 個。</translation></message>
<message><source>Correction of a truck's stopping sight on grades</source><translation>貨車停車視距縱坡修正</translation></message>
<message><source>Correction of stopping sight on grades</source><translation>停車視距縱坡修正</translation></message>
<message><source>Corridor Review needs {packages}. Install with your system's package manager, or run "python3 -m pip install {packages}" in the OSGeo4W Shell or a terminal; then restart QGIS.</source><translation>Corridor Review 需要 {packages}。請以系統的套件管理程式安裝，或在 OSGeo4W Shell 或終端機執行「python3 -m pip install {packages}」，再重新啟動 QGIS。</translation></message>
<message><source>Corridor Review needs {package} {least} or later, and this QGIS has {version}. Update QGIS, or that package.</source><translation>Corridor Review 需要 {package} {least} 以上版本，此 QGIS 為 {version}。請更新 QGIS 或該套件。</translation></message>
<message><source>Cost</source><translation>工程費</translation></message>
<message><source>Cost of a cubic metre of cut</source><translation>挖方每立方公尺單價</translation></message>
<message><source>Cost of a cubic metre of fill</source><translation>填方每立方公尺單價</translation></message>
<message><source>Cost of a metre of bridge</source><translation>橋梁每公尺單價</translation></message>
<message><source>Cost of a metre of road</source><translation>道路每公尺單價</translation></message>
<message><source>Cost of a metre of tunnel</source><translation>隧道每公尺單價</translation></message>
<message><source>Cost per metre field</source><translation>每公尺費用欄位</translation></message>
<message><source>Costs and ranking</source><translation>工程費與排名</translation></message>
<message><source>Count</source><translation>項數</translation></message>
<message><source>Count chainage from the other end</source><translation>自另一端起算樁號</translation></message>
<message><source>Crest</source><translation>凸型</translation></message>
<message><source>Critical length</source><translation>縱坡臨界長</translation></message>
<message><source>Critical length of grade</source><translation>縱坡臨界長</translation></message>
<message><source>Cross-section</source><translation>橫斷面</translation></message>
<message><source>Cross-section and DEM</source><translation>橫斷面與 DEM</translation></message>
<message><source>Cross-sections, facing forward, {scale} on A3. Offsets and levels in {unit}. The road is drawn level where its crossfall is not known.</source><translation>橫斷面圖，面向樁號增加方向，A3 比例尺 {scale}。支距與高程單位為 {unit}。橫坡未知處，路面以水平繪製。</translation></message>
<message><source>Crossfall, left</source><translation>橫坡（左）</translation></message>
<message><source>Crossfall, right</source><translation>橫坡（右）</translation></message>
<message><source>Crossfalls need two or more rising stations, each with a left and a right.</source><translation>橫坡須有兩個以上遞增的樁號，且各有左、右側數值。</translation></message>
<message><source>Crown (%)</source><translation>路拱（%）</translation></message>
<message><source>Cure</source><translation>改善方式</translation></message>
<message><source>Curvature</source><translation>曲率</translation></message>
<message><source>Curvature (left is up)</source><translation>曲率（左彎朝上）</translation></message>
<message><source>Curve</source><translation>曲線</translation></message>
<message><source>Curve length</source><translation>曲線長</translation></message>
<message><source>Curves of one hand have superelevation of both signs; check which are adverse.</source><translation>同向曲線的超高有正有負；請檢查何者為反超高。</translation></message>
<message><source>Cut</source><translation>挖方</translation></message>
<message><source>Cut and fill</source><translation>挖填方</translation></message>
<message><source>Cut back to {offset} from the centreline, or lower the obstacle by {depth}.</source><translation>請清除至距中心線 {offset}，或將障礙物降低 {depth}。</translation></message>
<message><source>Cut back to {offset} from the centreline.</source><translation>請清除至距中心線 {offset}。</translation></message>
<message><source>Cut less fill, with no bulking</source><translation>挖方減填方，未計脹縮</translation></message>
<message><source>Cut slope (across for each one up)</source><translation>挖方邊坡（1:n 的 n）</translation></message>
<message><source>Cut: {before} → {after}</source><translation>挖方：{before} → {after}</translation></message>
<message><source>Cycleway</source><translation>自行車道</translation></message>
<message><source>D: suburban, manoeuvre</source><translation>D：郊區，變換行駛</translation></message>
<message><source>DEM</source><translation>DEM</translation></message>
<message><source>DEM heights are read in {unit}, as its CRS states.</source><translation>依坐標系統所載，DEM 高程以 {unit} 讀取。</translation></message>
<message><source>DEM heights are read in {unit}, as its band states.</source><translation>依波段所載，DEM 高程以 {unit} 讀取。</translation></message>
<message><source>DEM heights are read in {unit}, as set.</source><translation>依設定，DEM 高程以 {unit} 讀取。</translation></message>
<message><source>Dashed if assumed</source><translation>虛線為假設值</translation></message>
<message><source>Date of review</source><translation>檢核日期</translation></message>
<message><source>Deceleration in braking</source><translation>煞車減速度</translation></message>
<message><source>Decision points</source><translation>應變點</translation></message>
<message><source>Decision points that lie over {reach} from every route are not checked: {count} in all. The nearest is {off} from {name}, {along} from its start.</source><translation>距每條路線皆超過 {reach} 的應變點未檢核：共 {count} 處。最近的一處距 {name} {off}（距起點 {along}）。</translation></message>
<message><source>Decision sight case</source><translation>應變視距狀況</translation></message>
<message><source>Decision sight distance</source><translation>應變視距</translation></message>
<message><source>Deflection</source><translation>偏角</translation></message>
<message><source>Deflection that counts as small</source><translation>小偏角上限</translation></message>
<message><source>Delete a PI</source><translation>刪除 IP</translation></message>
<message><source>Delete a PVI</source><translation>刪除豎曲線交點</translation></message>
<message><source>Design</source><translation>設計</translation></message>
<message><source>Design a road</source><translation>設計道路</translation></message>
<message><source>Design a road…</source><translation>設計道路…</translation></message>
<message><source>Design hour volume {volume}; heavy vehicle factor {factor}; lanes needed {lanes}.</source><translation>設計小時交通量 {volume}；重車調整因素 {factor}；所需車道數 {lanes}。</translation></message>
<message><source>Design it…</source><translation>加以設計…</translation></message>
<message><source>Design level</source><translation>設計高程</translation></message>
<message><source>Design line</source><translation>設計線</translation></message>
<message><source>Design of {name}</source><translation>{name} 的設計</translation></message>
<message><source>Design speed</source><translation>設計速率</translation></message>
<message><source>Design speed (km/h; mph for a US customary standard)</source><translation>設計速率（km/h；美制規範為 mph）</translation></message>
<message><source>Design speed field</source><translation>設計速率欄位</translation></message>
<message><source>Design vehicle</source><translation>設計車種</translation></message>
<message><source>Design, from Z values, a table or LandXML</source><translation>設計值，取自 Z 值、表格或 LandXML</translation></message>
<message><source>Designer's response</source><translation>設計單位回覆</translation></message>
<message><source>Desirable</source><translation>建議值</translation></message>
<message><source>Desirable superelevation</source><translation>建議超高</translation></message>
<message><source>Diagrams</source><translation>分析圖</translation></message>
<message><source>Diagrams and cross-sections</source><translation>分析圖及橫斷面圖</translation></message>
<message><source>Direction</source><translation>方向</translation></message>
<message><source>Direction of chainage</source><translation>樁號方向</translation></message>
<message><source>Distance</source><translation>距離</translation></message>
<message><source>Distance from the start</source><translation>距起點距離</translation></message>
<message><source>Divisor of a climbing lane's entry taper</source><translation>爬坡車道起點漸變除數</translation></message>
<message><source>Divisor of a climbing lane's exit taper</source><translation>爬坡車道終點漸變除數</translation></message>
<message><source>Document number</source><translation>文件編號</translation></message>
<message><source>Does not meet the standard. Failures: {fails}, of which certain: {certain}.</source><translation>不符規範。不符 {fails} 處，其中確定者 {certain} 處。</translation></message>
<message><source>Drag a handle. Double-click adds a PI or PVI, and Delete removes it.</source><translation>拖曳控點。按兩下可新增 IP 或豎曲線交點，按 Delete 可刪除。</translation></message>
<message><source>Draw on the map</source><translation>在地圖上繪製</translation></message>
<message><source>Draw the curve with more vertices.</source><translation>請以較多頂點繪製曲線。</translation></message>
<message><source>Draw the road across the gap, and review it again.</source><translation>請補畫缺口處的道路，再重新檢核。</translation></message>
<message><source>Driver's eye height</source><translation>駕駛人視點高</translation></message>
<message><source>E: urban, manoeuvre</source><translation>E：市區，變換行駛</translation></message>
<message><source>Each TIN surface becomes a DEM beside the output. With no CRS here or in the file, the result is in local coordinates, in metres.</source><translation>每個 TIN 地表面會轉為 DEM，存放在輸出檔旁。此處與檔案皆無坐標系統時，結果採用局部坐標，單位為公尺。</translation></message>
<message><source>Each needs a height above the ground.</source><translation>各須有距地面的高度。</translation></message>
<message><source>Each point to pass through must be {least} or more from the one before and the one after, the ends included.</source><translation>每個必經點與前後各點（含起點、終點）須相距 {least} 以上。</translation></message>
<message><source>Earlier No.</source><translation>前次編號</translation></message>
<message><source>Earlier chainage</source><translation>前次樁號</translation></message>
<message><source>Earlier finding</source><translation>前次檢核結果</translation></message>
<message><source>Earlier review</source><translation>前次檢核</translation></message>
<message><source>Earlier route</source><translation>前次路線</translation></message>
<message><source>Earlier severity</source><translation>前次判定</translation></message>
<message><source>Ease the grade after {length}, or add a climbing lane.</source><translation>請於 {length} 之後放緩縱坡，或增設爬坡車道。</translation></message>
<message><source>Easing figures may not be equalled (1 for yes)</source><translation>緩和區間不得等於規定值（1 為是）</translation></message>
<message><source>Easing section</source><translation>緩和區間</translation></message>
<message><source>Easting</source><translation>東坐標</translation></message>
<message><source>Edit</source><translation>編輯</translation></message>
<message><source>Edit the PIs on the map</source><translation>在地圖上編輯 IP</translation></message>
<message><source>Elev. {level}</source><translation>高程 {level}</translation></message>
<message><source>Elevation</source><translation>高程</translation></message>
<message><source>Elevation {height}, curve of {length}</source><translation>高程 {height}，豎曲線長 {length}</translation></message>
<message><source>Elevations that include trees and buildings; not heights above the ground.</source><translation>含樹木與建物的高程，而非距地面的高度。</translation></message>
<message><source>End</source><translation>終點</translation></message>
<message><source>End of curve</source><translation>曲線終點</translation></message>
<message><source>Ends, control heights, locked points and accepted exceptions stay. The layer of changes shows before and after, and the notes say what could not be mended.</source><translation>起終點、控制高程、鎖定點及核准例外維持不變。變更圖層顯示修正前後，註記說明無法修正的項目。</translation></message>
<message><source>Enter it to check grades</source><translation>輸入後才檢核縱坡</translation></message>
<message><source>Enter no_spiral_radius_m as an override.</source><translation>請以自訂限值輸入 no_spiral_radius_m。</translation></message>
<message><source>Enter the figure as an override, or in a standard of your own.</source><translation>請以自訂限值或自訂規範輸入該數值。</translation></message>
<message><source>Entry spiral</source><translation>前緩和曲線</translation></message>
<message><source>Entry taper</source><translation>前置漸變段</translation></message>
<message><source>Error</source><translation>誤差</translation></message>
<message><source>Exceptions that have lapsed: {count}.</source><translation>已失效的例外：{count} 項。</translation></message>
<message><source>Existing ground</source><translation>原地面線</translation></message>
<message><source>Existing is fitted to the DEM; design comes from Z values, a table or LandXML; proposed is laid over the ground.</source><translation>既有道路由 DEM 擬合；設計取自 Z 值、表格或 LandXML；研擬則依地面布設。</translation></message>
<message><source>Existing road, fitted to the DEM</source><translation>既有道路，由 DEM 擬合</translation></message>
<message><source>Exit spiral</source><translation>後緩和曲線</translation></message>
<message><source>Exit taper</source><translation>後置漸變段</translation></message>
<message><source>Export</source><translation>匯出</translation></message>
<message><source>Export a report</source><translation>匯出報告</translation></message>
<message><source>Export the PI and PVI tables</source><translation>匯出 IP 表與豎曲線交點表</translation></message>
<message><source>Exported</source><translation>已匯出</translation></message>
<message><source>Exporting {name}</source><translation>正在匯出 {name}</translation></message>
<message><source>Export…</source><translation>匯出…</translation></message>
<message><source>Expressway</source><translation>快速道路</translation></message>
<message><source>Extend the line past the curve.</source><translation>請將線延伸至曲線以外。</translation></message>
<message><source>Extend the profile.</source><translation>請延伸縱斷面。</translation></message>
<message><source>Eye height at a junction</source><translation>交叉口視點高</translation></message>
<message><source>Eye height under a structure</source><translation>結構物下視點高</translation></message>
<message><source>Factor of junction sight on grades</source><translation>交叉口視距縱坡修正係數</translation></message>
<message><source>Fail</source><translation>不符</translation></message>
<message><source>Fail now</source><translation>本次不符</translation></message>
<message><source>Failed before</source><translation>前次不符</translation></message>
<message><source>Failing</source><translation>不符長度</translation></message>
<message><source>Failing length</source><translation>不符長度</translation></message>
<message><source>Failing length by rule</source><translation>各項目不符長度</translation></message>
<message><source>Failing length: {length}. Sites: {sites}. Warnings: {warnings}. Accepted exceptions: {accepted}.</source><translation>不符長度 {length}，問題路段 {sites} 處，警告 {warnings} 處，核准例外 {accepted} 處。</translation></message>
<message><source>Failures</source><translation>不符</translation></message>
<message><source>Failures: {count}</source><translation>不合格：{count}</translation></message>
<message><source>Failures: {fails}. Warnings: {warnings}. Unchecked stretches: {unchecked}.</source><translation>不符 {fails} 處，警告 {warnings} 處，未檢核路段 {unchecked} 處。</translation></message>
<message><source>Fall</source><translation>總下降</translation></message>
<message><source>Feature {label} of {name} has "{clearance}" in the clearance field and "{width}" as its width. Give a clearance such as 4.5 m or 15 ft, and a width or none.</source><translation>{name} 的圖徵 {label}，淨高欄位為「{clearance}」，寬度為「{width}」。請填入如 4.5 m 或 15 ft 的淨高；寬度可填或留空。</translation></message>
<message><source>Feature {label} of {name} has a height below zero; give its height above the ground.</source><translation>{name} 的圖徵 {label} 高度小於零；請填入其高出地面的高度。</translation></message>
<message><source>Feature {label} of {name} has no cost per metre; give it a number, zero or more, in the cost field.</source><translation>{name} 的圖徵 {label} 沒有每公尺費用；請在費用欄位填入零或正數。</translation></message>
<message><source>Feature {label} of {name} has no height; give it a number in the height field.</source><translation>{name} 的圖徵 {label} 沒有高度；請在高度欄位填入數字。</translation></message>
<message><source>Feature {label} of {name} is a point, which hides nothing; buffer it to its real size.</source><translation>{name} 的圖徵 {label} 是點，無法遮擋視線；請以環域放大至實際尺寸。</translation></message>
<message><source>Feature {label} of {name} needs a number above zero in the clearance field, and a number or nothing as its width.</source><translation>{name} 的圖徵 {label} 的淨高欄位須為大於零的數字，寬度須為數字或留空。</translation></message>
<message><source>Feature {label} runs back over itself; that stretch is reviewed once.</source><translation>圖徵 {label} 有折返重疊；該路段只檢核一次。</translation></message>
<message><source>Feature {label} was left out. {reason}</source><translation>已略過圖徵 {label}。{reason}</translation></message>
<message><source>Field of the carriageway's width</source><translation>車行道寬度欄位</translation></message>
<message><source>Field of the number of lanes</source><translation>車道數欄位</translation></message>
<message><source>Figure</source><translation>項目</translation></message>
<message><source>File</source><translation>檔案</translation></message>
<message><source>Fill</source><translation>填方</translation></message>
<message><source>Fill (+), cut (-)</source><translation>填高（+）挖深（-）</translation></message>
<message><source>Fill slope (across for each one down)</source><translation>填方邊坡（1:n 的 n）</translation></message>
<message><source>Fill: {before} → {after}</source><translation>填方：{before} → {after}</translation></message>
<message><source>Find routes</source><translation>搜尋路線</translation></message>
<message><source>Find routes…</source><translation>搜尋路線…</translation></message>
<message><source>Finding</source><translation>說明</translation></message>
<message><source>Finding {number} is worse or longer than what was accepted.</source><translation>第 {number} 項檢核結果比當初核准的更嚴重或更長。</translation></message>
<message><source>Finding {number}: the sight line is blocked {offset} from the centreline.</source><translation>第 {number} 項：視線在距中心線 {offset} 處受阻。</translation></message>
<message><source>Findings</source><translation>檢核結果</translation></message>
<message><source>Findings are matched by rule and by place on the ground. Those that have split or merged count once, and are judged by the worst of them.</source><translation>檢核結果依項目及實地位置配對。分開或合併者只計一項，並以其中最嚴重者判定。</translation></message>
<message><source>Findings with your own entries that are gone: {count}. The entries are kept in the table {table}.</source><translation>含有您自行填寫內容、但已不存在的檢核結果：{count} 項。這些內容保留在資料表 {table} 中。</translation></message>
<message><source>Fit less ground</source><translation>擬合與原地面高差</translation></message>
<message><source>Fitted curves: do not set out from them.</source><translation>曲線為擬合所得，不可據以放樣。</translation></message>
<message><source>Fitted grade line</source><translation>設計線（擬合）</translation></message>
<message><source>Fitted level</source><translation>擬合高程</translation></message>
<message><source>Flatten the curve to a radius of {radius}.</source><translation>請將曲線半徑加大至 {radius}。</translation></message>
<message><source>Flow that warrants a climbing lane</source><translation>應設爬坡車道之交通量</translation></message>
<message><source>Follow the climb with a grade of {grade} or less.</source><translation>於爬坡後接 {grade} 以下的縱坡。</translation></message>
<message><source>Follow the climb with an easing section.</source><translation>請在上坡之後設置緩和區間。</translation></message>
<message><source>Follow the climb with {length} at {grade} or less.</source><translation>於爬坡後接 {length}、縱坡 {grade} 以下的緩和區間。</translation></message>
<message><source>Footway</source><translation>人行道</translation></message>
<message><source>For a finding nearby: {reason}</source><translation>配合鄰近的問題：{reason}</translation></message>
<message><source>For {length} a side slope does not meet the DEM; the earthwork there is too low, or needs a wall.</source><translation>有 {length} 的邊坡未與 DEM 相交；該處土方量偏低，或須設擋土牆。</translation></message>
<message><source>For {length} the DEM is at exactly zero. That is taken for water, and costed as a bridge unless the road is in a tunnel.</source><translation>有 {length} 的 DEM 高程恰為零，視為水域；除隧道路段外，以橋梁計價。</translation></message>
<message><source>For {length} the line has no heights, and the design's profile is drawn across the gap; check it there.</source><translation>線條有 {length} 沒有高程，設計縱斷面直接跨過該段；請檢查該處。</translation></message>
<message><source>For {length}, between {first} and {last} along the route, the DEM shows another crossfall than the design's. There the measured one is checked, typically to within {error}.</source><translation>距路線起點 {first} 至 {last} 之間有 {length}，DEM 顯示的橫坡與設計不同。該處檢核量測值，誤差一般在 {error} 以內。</translation></message>
<message><source>Forward</source><translation>順樁</translation></message>
<message><source>Found routes</source><translation>搜尋所得路線</translation></message>
<message><source>Frames show the sheets</source><translation>圖框為各幅範圍</translation></message>
<message><source>From</source><translation>起點</translation></message>
<message><source>From the field {name}, or else {speed}</source><translation>取自 {name} 欄位，其餘為 {speed}</translation></message>
<message><source>From the file</source><translation>依檔案</translation></message>
<message><source>General</source><translation>一般</translation></message>
<message><source>Generated DEM (sample)</source><translation>程式產生的 DEM（範例）</translation></message>
<message><source>Generated road (sample)</source><translation>程式產生的道路（範例）</translation></message>
<message><source>Geometric design review</source><translation>路線幾何設計檢核</translation></message>
<message><source>Give a DEM that covers this stretch.</source><translation>請提供涵蓋此路段的 DEM。</translation></message>
<message><source>Give a fine DEM that covers the roadside.</source><translation>請提供涵蓋路側的精細 DEM。</translation></message>
<message><source>Give a radius of at least {least}.</source><translation>半徑請至少取 {least}。</translation></message>
<message><source>Give a radius or a length of at most {most}.</source><translation>半徑或長度請勿超過 {most}。</translation></message>
<message><source>Give a surface model of elevations that covers the roadside.</source><translation>請提供涵蓋路側、以高程表示的數值地表模型。</translation></message>
<message><source>Give at most {count} points to pass through.</source><translation>必經點最多只能有 {count} 個。</translation></message>
<message><source>Give both lines one name, and review them again.</source><translation>請將兩條線設為同一名稱，再重新檢核。</translation></message>
<message><source>Give closer and more exact levels, or a profile table.</source><translation>請提供更密且更精確的高程，或縱斷面表。</translation></message>
<message><source>Give either a line or a table of PIs, and not both.</source><translation>請提供線條或 IP 表，兩者擇一。</translation></message>
<message><source>Give it spirals of {length}.</source><translation>請設置長 {length} 的緩和曲線。</translation></message>
<message><source>Give the curve the normal crown.</source><translation>請在此曲線採用正常路拱。</translation></message>
<message><source>Give the curve {length} on each side of its PVI.</source><translation>將豎曲線在其交點兩側各設為 {length}。</translation></message>
<message><source>Give the road the normal crown.</source><translation>請採用正常路拱。</translation></message>
<message><source>Gone, road unchanged</source><translation>消失但道路未變</translation></message>
<message><source>Grade</source><translation>縱坡度</translation></message>
<message><source>Grade ahead (%)</source><translation>前方坡度（%）</translation></message>
<message><source>Grade at a junction</source><translation>交叉口縱坡度</translation></message>
<message><source>Grade in (%)</source><translation>進入坡度（%）</translation></message>
<message><source>Grade of an easing section</source><translation>緩和區間縱坡度</translation></message>
<message><source>Grade out (%)</source><translation>離開坡度（%）</translation></message>
<message><source>Grades</source><translation>縱坡</translation></message>
<message><source>Greatest crossfall of a tangent</source><translation>直線段最大橫坡</translation></message>
<message><source>Greatest length of a grade</source><translation>縱坡限制長</translation></message>
<message><source>Greatest shift of a spiral</source><translation>緩和曲線最大內移量</translation></message>
<message><source>Greatest sustained grade</source><translation>連續路段最大平均縱坡度</translation></message>
<message><source>Ground</source><translation>原地面線</translation></message>
<message><source>Ground level</source><translation>原地面高程</translation></message>
<message><source>Hand</source><translation>轉向</translation></message>
<message><source>Headlight height</source><translation>車燈高度</translation></message>
<message><source>Headlight sight distance</source><translation>車頭燈視距</translation></message>
<message><source>Headlight sight is not asked for on {length} of road that has lighting. Its sags must still meet their K.</source><translation>設有照明的 {length} 路段不要求車頭燈視距，其凹形豎曲線仍須符合 K 值。</translation></message>
<message><source>Headlights light the lane for {length}</source><translation>車頭燈照亮車道 {length}</translation></message>
<message><source>Headroom in tunnels (m)</source><translation>隧道淨高（m）</translation></message>
<message><source>Heavy rain</source><translation>多雨地區</translation></message>
<message><source>Heights of a route</source><translation>路線的高程</translation></message>
<message><source>Hillshade</source><translation>地形陰影</translation></message>
<message><source>Horizontal curves</source><translation>平曲線</translation></message>
<message><source>Horizontal {horizontal}, vertical {vertical} on A3</source><translation>A3 比例尺：水平 {horizontal}，垂直 {vertical}</translation></message>
<message><source>How the table of PVIs is read</source><translation>豎曲線交點表的讀法</translation></message>
<message><source>If the road class is {name}: {finding}</source><translation>若道路等級為 {name}：{finding}</translation></message>
<message><source>Import LandXML</source><translation>匯入 LandXML</translation></message>
<message><source>Import LandXML…</source><translation>匯入 LandXML…</translation></message>
<message><source>In places, the heights do not show how far headlights reach.</source><translation>部分路段的高程無法顯示車頭燈的照射距離。</translation></message>
<message><source>In the standard, {key} {problem}</source><translation>規範中的 {key} {problem}</translation></message>
<message><source>Inputs and assumptions</source><translation>輸入資料與假設</translation></message>
<message><source>It complies as well as {name}, and leads most on {figure}, by {lead}.</source><translation>其符合規範的程度與 {name} 相當，而{figure}領先最多，達 {lead}。</translation></message>
<message><source>It depends on the road class; choose one that has this design speed.</source><translation>結果取決於道路等級；請選擇具有此設計速率的等級。</translation></message>
<message><source>It doubles back {distance} from its start; draw that turn with two corners.</source><translation>路線在距起點 {distance} 處折返；請以兩個轉角繪製該迴頭彎。</translation></message>
<message><source>It ends at a fork. To review past the fork, name the routes in a field.</source><translation>它止於岔路口。若要越過岔路口檢核，請以欄位指定路線名稱。</translation></message>
<message><source>It has a curve, but no coordinates; fill them in.</source><translation>此列有曲線卻沒有坐標；請填入坐標。</translation></message>
<message><source>It has a curve, but no station or elevation; fill them in.</source><translation>此列有豎曲線，卻沒有樁號與高程；請填上。</translation></message>
<message><source>It has a spiral but no radius; fill that in.</source><translation>此列有緩和曲線卻沒有半徑；請填入半徑。</translation></message>
<message><source>It has become a failure, falls further short, or is as bad and longer.</source><translation>已轉為不符、與限值差距更大，或程度相同但範圍更長。</translation></message>
<message><source>It has more cells than there are headings; head every column, and check for commas or spaces within numbers.</source><translation>此列的儲存格多於標題；請為每欄加上標題，並檢查數字中是否夾有逗號或空格。</translation></message>
<message><source>It has no length.</source><translation>它沒有長度。</translation></message>
<message><source>It has no line.</source><translation>它不含線。</translation></message>
<message><source>It has no room until the PVIs are moved apart.</source><translation>須先拉開豎曲線交點的間距，才有足夠空間。</translation></message>
<message><source>It has the least length that fails or has no data: {own}, against {other} on {name}.</source><translation>其不符規範或無資料的長度最短：{own}，{name} 則為 {other}。</translation></message>
<message><source>It holds stop, yield, none or signals. Empty means stop.</source><translation>內容為停、讓、無或號誌；空白視為停。</translation></message>
<message><source>It is longer than {most}; split it, or check the layer's CRS.</source><translation>其長度超過 {most}；請分段，或檢查圖層的坐標系統。</translation></message>
<message><source>It is no longer found, though the road there is as it was. It is not closed.</source><translation>已不再出現，但該處道路並未改變，不算結案。</translation></message>
<message><source>It is one end of a curve; give each curve a row for its start, its PVI and its end.</source><translation>此列是曲線的一端；每條曲線的起點、變坡點與終點請各列一列。</translation></message>
<message><source>It is shorter than {least}; draw a longer line.</source><translation>其長度不足 {least}；請繪製較長的線。</translation></message>
<message><source>It is still found, against another limit.</source><translation>仍然存在，但所依據的限值不同。</translation></message>
<message><source>It is still found, but is now a warning, nearer the limit, or as bad and shorter.</source><translation>仍然存在，但已轉為警告、更接近限值，或程度相同但範圍較短。</translation></message>
<message><source>It is the only row of route "{route}"; check the name.</source><translation>路線「{route}」只有這一列；請檢查名稱。</translation></message>
<message><source>It lies within a curve and is not its PVI, so it is not used.</source><translation>此列位於曲線內且非其變坡點，因此未使用。</translation></message>
<message><source>It needs a change of plan, and only the profile was mended.</source><translation>此項須調整平面線形，而本次僅修正縱斷面。</translation></message>
<message><source>It needs a change of profile, and only the plan was mended.</source><translation>此項須調整縱斷面，而本次僅修正平面線形。</translation></message>
<message><source>It needs headlight_height_m, headlight_beam_deg and stopping_sight_m. Enter what is missing as an override.</source><translation>需要 headlight_height_m、headlight_beam_deg 與 stopping_sight_m。請以自訂限值輸入缺少的數值。</translation></message>
<message><source>It passes at {speed}.</source><translation>設計速率 {speed} 時可符合。</translation></message>
<message><source>It passes {distance} from point {number}; no legal curve was found that comes nearer.</source><translation>路線距第 {number} 個必經點 {distance}；找不到更靠近且合乎規範的曲線。</translation></message>
<message><source>It repeats another feature.</source><translation>它與另一個圖徵重複。</translation></message>
<message><source>It repeats the row before, and is not used.</source><translation>與前一列重複，未採用。</translation></message>
<message><source>It replaces the standard's. AASHTO's grades are unchecked without it.</source><translation>取代規範的數值。採用 AASHTO 時，未輸入則不檢核縱坡。</translation></message>
<message><source>It scatters by up to {noise} about a fitted road.</source><translation>相對於擬合路面的誤差最大為 {noise}。</translation></message>
<message><source>It scatters by {noise} about the fitted road.</source><translation>相對於擬合路面的誤差為 {noise}。</translation></message>
<message><source>It states a grade of {stated}, but the stations and elevations give {found}, which is used; check them.</source><translation>表列坡度為 {stated}，但由樁號與高程算得 {found}（已採用）；請檢查。</translation></message>
<message><source>It ties with {name}.</source><translation>與 {name} 不分高下。</translation></message>
<message><source>It was saved by a newer version of the plugin; update the plugin.</source><translation>這是由較新版的外掛程式所儲存；請更新外掛程式。</translation></message>
<message><source>Item</source><translation>項目</translation></message>
<message><source>Its M values are missing, or are not distances in m, km, ft or mi, so chainage starts at 0.</source><translation>其 M 值缺漏，或不是以 m、km、ft、mi 計的距離，故樁號自 0 起算。</translation></message>
<message><source>Its coordinates are not all numbers; mend the line.</source><translation>其坐標並非都是數字；請修正該線。</translation></message>
<message><source>Its coordinates fit only with the easting first, and are read that way.</source><translation>其坐標須以東坐標在前才吻合，已照此讀取。</translation></message>
<message><source>Its coordinates lie outside its CRS; set the layer's true CRS.</source><translation>其坐標超出坐標系統的範圍；請設定圖層正確的坐標系統。</translation></message>
<message><source>Its coordinates lie outside the area of {crs}; check the CRS and the units.</source><translation>其坐標在 {crs} 的適用範圍之外；請檢查 CRS 與單位。</translation></message>
<message><source>Its crossfall has no unit, where others have one; write them alike.</source><translation>其橫坡沒有單位，其他列卻有；請統一寫法。</translation></message>
<message><source>Its curve is not used, as the first and last PIs can have none.</source><translation>第一個與最後一個 IP 不能有曲線，故未採用其曲線。</translation></message>
<message><source>Its curve is not used, as the first and last PVIs can have none.</source><translation>起點與終點不能設豎曲線，故未採用此曲線。</translation></message>
<message><source>Its curves turn against their own points, so cw and ccw are read exchanged.</source><translation>其曲線轉向與點位不符，故將 cw 與 ccw 對調讀取。</translation></message>
<message><source>Its design speeds were left out. {reason}</source><translation>其設計速率已略過。{reason}</translation></message>
<message><source>Its elements are fitted to the line, and lie within {distance} of its vertices.</source><translation>其線形單元由線條擬合而得，與各頂點相距不超過 {distance}。</translation></message>
<message><source>Its elements are fitted. They lie within {usual} m of 95 % of the line, and at most {most} m from it, at {chainage}.</source><translation>其線形元素為擬合所得。中心線有 95 % 與其相距不超過 {usual} m，最大偏離 {most} m，位於 {chainage}。</translation></message>
<message><source>Its elements were fitted, and are now taken as an exact design.</source><translation>其線形元素原為擬合所得，現視為精確的設計。</translation></message>
<message><source>Its finding is gone, or has become part of another.</source><translation>其檢核結果已不存在，或已併入另一項。</translation></message>
<message><source>Its format_version is not one that the plugin writes; review the route again.</source><translation>其 format_version 不是本外掛所寫的值；請重新檢核路線。</translation></message>
<message><source>Its length was {before}, and is {now}.</source><translation>長度由 {before} 變為 {now}。</translation></message>
<message><source>Its line has been edited, so it is reviewed as drawn, not by its stored elements.</source><translation>其線形已被編輯，故依所繪線形檢核，不採用所儲存的線元。</translation></message>
<message><source>Its line has been edited, so its plan is reviewed as drawn. It keeps its stored profile and chainage.</source><translation>其線段已被編輯，平面依所繪形狀檢核；已儲存的縱斷面與樁號仍予保留。</translation></message>
<message><source>Its name was cut to {count} characters.</source><translation>其名稱已截短為 {count} 個字元。</translation></message>
<message><source>Its one-way pieces oppose each other, so it is checked both ways. Features against the rest: {labels}.</source><translation>其單行路段的方向互相衝突，因此按雙向檢核。與其餘方向相反的圖徵：{labels}。</translation></message>
<message><source>Its points are ends, are locked, or belong to an accepted exception.</source><translation>其交點為起終點、已鎖定，或屬於核准例外。</translation></message>
<message><source>Its profile was proposed from the DEM.</source><translation>其縱斷面是依 DEM 研擬的。</translation></message>
<message><source>Its station is not past the one before; put the stations in order.</source><translation>其樁號未大於前一點；請依樁號排序。</translation></message>
<message><source>Its station is out of order; check it.</source><translation>其樁號順序有誤；請檢查。</translation></message>
<message><source>Its stored elements are damaged; import the design again.</source><translation>所儲存的線元已損毀；請重新匯入設計。</translation></message>
<message><source>Its stored superelevation no longer fits the line, and is not used.</source><translation>其儲存的超高已與線形不符，不予採用。</translation></message>
<message><source>Its superelevation is left out where the plan has been changed.</source><translation>平面線形已變更之處，其超高未予匯出。</translation></message>
<message><source>Its superelevation is taken for fractions, so that 0.02 is 2 %.</source><translation>其超高視為小數，即 0.02 為 2 %。</translation></message>
<message><source>Its superelevation is taken to bank each curve inwards unless marked adverse, from a crown of {crown}.</source><translation>除標示為反超高者外，其超高視為向各曲線內側傾斜，路拱取 {crown}。</translation></message>
<message><source>Its superelevation was left out. {reason}</source><translation>其超高未予採用。{reason}</translation></message>
<message><source>Its {kind} gives a curve of {length}, which is used, but its {other} gives {other_length}; check both, and the elevations.</source><translation>依{kind}得曲線長 {length}（已採用），依{other}則為 {other_length}；請檢查兩者及高程。</translation></message>
<message><source>Its {kind} is missing; fill it in.</source><translation>缺少{kind}；請填上。</translation></message>
<message><source>Join the lines of the whole climb under one name, and review it again.</source><translation>請將整段上坡的線段以同一名稱連接後重新檢核。</translation></message>
<message><source>Junction</source><translation>交叉口</translation></message>
<message><source>Junction control field</source><translation>交叉口管制欄位</translation></message>
<message><source>Junction sight to cross from a stop</source><translation>停車再開之穿越視距</translation></message>
<message><source>Junction sight to cross from a yield</source><translation>讓路管制之穿越視距</translation></message>
<message><source>Junction sight to turn from a stop</source><translation>停車再開之轉向視距</translation></message>
<message><source>Junction sight with no control or signals</source><translation>無管制或號誌管制之交叉口視距</translation></message>
<message><source>Junctions</source><translation>交叉口</translation></message>
<message><source>Junctions that lie over {reach} from every route are not checked: {count} in all. The nearest is {off} from {name}, {along} from its start.</source><translation>距每條路線皆超過 {reach} 的交叉口未檢核：共 {count} 處。最近的一處距 {name} {off}（距起點 {along}）。</translation></message>
<message><source>K</source><translation>K</translation></message>
<message><source>K of a crest</source><translation>凸型豎曲線 K 值</translation></message>
<message><source>K of a sag</source><translation>凹型豎曲線 K 值</translation></message>
<message><source>K value</source><translation>K 值</translation></message>
<message><source>KML needs a place on the Earth; import the design again with its CRS.</source><translation>KML 需要地理位置；請指定坐標系統後重新匯入設計。</translation></message>
<message><source>Keep a copy as an alternative</source><translation>保留副本作為替代方案</translation></message>
<message><source>Keep the grade here to {grade}.</source><translation>請將此處縱坡控制在 {grade} 以內。</translation></message>
<message><source>Keep the grade on this curve to {grade}.</source><translation>請將此曲線上的縱坡度限制在 {grade} 以內。</translation></message>
<message><source>Keep the grade to {grade} for {length} from the bridge.</source><translation>距橋頭 {length} 內的縱坡度不超過 {grade}。</translation></message>
<message><source>Keep the grade to {grade} or less from here; or accept it, with a climbing lane.</source><translation>自此處起將縱坡保持在 {grade} 以下；或予以接受並設置爬坡車道。</translation></message>
<message><source>Keep the grade under {grade} from here, or add a climbing lane.</source><translation>請自此處起將縱坡度維持在 {grade} 以下，或增設爬坡車道。</translation></message>
<message><source>Kept as {name}. The Routes tab compares them.</source><translation>已保留為 {name}。可在「路線」頁籤比較。</translation></message>
<message><source>Key map</source><translation>索引圖</translation></message>
<message><source>Kind</source><translation>類型</translation></message>
<message><source>LT</source><translation>左</translation></message>
<message><source>LandXML file</source><translation>LandXML 檔案</translation></message>
<message><source>LandXML has no coordinates in degrees; choose the projected CRS of the design.</source><translation>LandXML 不使用經緯度；請選擇該設計的投影坐標系統。</translation></message>
<message><source>Lane width (m)</source><translation>車道寬（m）</translation></message>
<message><source>Lane width field</source><translation>車道寬度欄位</translation></message>
<message><source>Lanes, in both directions together</source><translation>雙向合計車道數</translation></message>
<message><source>Lanes, widths, one-way traffic or lighting are taken from: {names}. Where those are empty, the settings apply.</source><translation>車道、寬度、單行或照明取自：{names}。其值空白之處採用設定值。</translation></message>
<message><source>Lanes: {lanes} of {lane}, shoulders of {shoulder}; slopes of 1:{cut} in cut and 1:{fill} in fill.</source><translation>{lanes} 車道，各寬 {lane}，路肩寬 {shoulder}；挖方邊坡 1:{cut}，填方邊坡 1:{fill}。</translation></message>
<message><source>Lanes: {lanes} of {lane}; shoulders of {shoulder}.</source><translation>車道：{lanes} 線，各寬 {lane}；路肩 {shoulder}。</translation></message>
<message><source>Lanes: {lanes} of {lane}; shoulders of {shoulder}; a median of {median}.</source><translation>車道：{lanes} 線，各寬 {lane}；路肩 {shoulder}；中央分隔帶 {median}。</translation></message>
<message><source>Language</source><translation>語言</translation></message>
<message><source>Lapsed exceptions</source><translation>已失效的例外</translation></message>
<message><source>Large semitrailer (WB15)</source><translation>大型半聯結車（WB15）</translation></message>
<message><source>Large semitrailer (WB50)</source><translation>大型半聯結車（WB50）</translation></message>
<message><source>Later No.</source><translation>本次編號</translation></message>
<message><source>Later chainage</source><translation>本次樁號</translation></message>
<message><source>Later finding</source><translation>本次檢核結果</translation></message>
<message><source>Later review</source><translation>本次檢核</translation></message>
<message><source>Later route</source><translation>本次路線</translation></message>
<message><source>Later severity</source><translation>本次判定</translation></message>
<message><source>Lateral clearance</source><translation>橫淨距</translation></message>
<message><source>Leading sites</source><translation>主要問題路段</translation></message>
<message><source>Least arc of a compound curve</source><translation>複曲線圓曲線段最短長度</translation></message>
<message><source>Least crossfall of a tangent</source><translation>直線段最小橫坡</translation></message>
<message><source>Least grade in a cut</source><translation>路塹最小縱坡度</translation></message>
<message><source>Least grade on a structure</source><translation>橋隧最小縱坡度</translation></message>
<message><source>Least headroom</source><translation>最小淨高</translation></message>
<message><source>Least length of a climbing lane</source><translation>爬坡車道最短長度</translation></message>
<message><source>Least length of a curve</source><translation>平曲線最短長度</translation></message>
<message><source>Least length of a grade</source><translation>最短坡長</translation></message>
<message><source>Least length of a spiral</source><translation>緩和曲線最短長度</translation></message>
<message><source>Least length of a vertical curve</source><translation>豎曲線最短長度</translation></message>
<message><source>Least radius</source><translation>平曲線最小半徑</translation></message>
<message><source>Least relative gradient of the runoff</source><translation>最小超高漸變率</translation></message>
<message><source>Least shift of a spiral</source><translation>緩和曲線最小內移量</translation></message>
<message><source>Least spacing of junctions</source><translation>交叉口最小間距</translation></message>
<message><source>Least superelevation</source><translation>最小超高</translation></message>
<message><source>Least travel time of the runoff</source><translation>超高漸變最短行駛時間</translation></message>
<message><source>Least widening that is built</source><translation>須設置之最小加寬</translation></message>
<message><source>Leave it empty to use a field with a usual name, if there is one.</source><translation>留空時，若有常用名稱的欄位則自動採用。</translation></message>
<message><source>Left</source><translation>左彎</translation></message>
<message><source>Left edge</source><translation>左側邊緣</translation></message>
<message><source>Left is up</source><translation>左彎朝上</translation></message>
<message><source>Length</source><translation>長度</translation></message>
<message><source>Length after the PVI</source><translation>交點後曲線長</translation></message>
<message><source>Length before the PVI</source><translation>交點前曲線長</translation></message>
<message><source>Length constant for small deflections</source><translation>小偏角曲線長度常數</translation></message>
<message><source>Length in areas</source><translation>各類區域內長度</translation></message>
<message><source>Length in {kind} ({unit})</source><translation>{kind}內長度（{unit}）</translation></message>
<message><source>Length of an easing section</source><translation>緩和區間長度</translation></message>
<message><source>Length of curve</source><translation>平曲線長度</translation></message>
<message><source>Length over which a grade is sustained</source><translation>平均縱坡計算長度</translation></message>
<message><source>Lengthen the arc to {length}.</source><translation>將圓曲線加長至 {length}。</translation></message>
<message><source>Lengthen the curve to {length}.</source><translation>請將曲線加長至 {length}。</translation></message>
<message><source>Lengthen the sag to {length}.</source><translation>請將凹形豎曲線加長至 {length}。</translation></message>
<message><source>Lengthen the spiral to the radius of {radius} to {length}.</source><translation>將銜接半徑 {radius} 的緩和曲線加長至 {length}。</translation></message>
<message><source>Lengthen the spiral to {length}.</source><translation>將緩和曲線加長至 {length}。</translation></message>
<message><source>Lengthen the tangent to {length}, or add spirals.</source><translation>將直線加長至 {length}，或加設緩和曲線。</translation></message>
<message><source>Lengths and elevations are in {unit}. K is the length per 1 % of change in grade.</source><translation>長度與高程單位為 {unit}。K 為坡度每變化 1 % 的曲線長。</translation></message>
<message><source>Lengths and levels in {unit}.</source><translation>長度與高程單位為 {unit}。</translation></message>
<message><source>Lengths are in {unit}. Coordinates are in {crs}. A deflection includes the spirals.</source><translation>長度單位為 {unit}。坐標系統為 {crs}。偏角包含緩和曲線。</translation></message>
<message><source>Lengths are true, and heights are drawn {times} times their size.</source><translation>長度為實際尺寸，高程放大 {times} 倍。</translation></message>
<message><source>Let the route wind, or lower the design speed.</source><translation>請迂迴展線，或降低設計速率。</translation></message>
<message><source>Let the truck regain its speed on a flatter stretch before here.</source><translation>請在此處之前設緩坡段，讓載重車輛恢復速率。</translation></message>
<message><source>Lighting field</source><translation>照明欄位</translation></message>
<message><source>Limit</source><translation>容許值</translation></message>
<message><source>Limit length</source><translation>縱坡限制長</translation></message>
<message><source>Limit length of grade</source><translation>縱坡限制長</translation></message>
<message><source>Limits</source><translation>限值</translation></message>
<message><source>Limits to override, as in max_grade_pct=7; crest_k=20</source><translation>自訂限值，例如 max_grade_pct=7; crest_k=20</translation></message>
<message><source>Limits…</source><translation>限值…</translation></message>
<message><source>Line beside the road</source><translation>中心線偏離道路</translation></message>
<message><source>Line {line}: {problem}</source><translation>第 {line} 行：{problem}</translation></message>
<message><source>Lines that end on the road or cross it. Each gets its sight triangles.</source><translation>終止於道路或穿越道路的線；各自檢核視界三角形。</translation></message>
<message><source>List of sites</source><translation>問題路段一覽表</translation></message>
<message><source>Listed here: {listed} of {count}. The full list is in the spreadsheet; export the review as XLSX.</source><translation>共 {count} 項，此處列出 {listed} 項。完整清單見試算表，請將檢核成果匯出為 XLSX。</translation></message>
<message><source>Lit roads need no headlight sight (1 for yes)</source><translation>照明路段免檢車燈視距（1 為是）</translation></message>
<message><source>Live</source><translation>即時</translation></message>
<message><source>Load the sample</source><translation>載入範例</translation></message>
<message><source>Local coordinates</source><translation>區域坐標</translation></message>
<message><source>Lock</source><translation>鎖定</translation></message>
<message><source>Long section: {route}</source><translation>縱斷面圖：{route}</translation></message>
<message><source>Long sections are drawn for {count} routes only.</source><translation>僅繪製 {count} 條路線的縱斷面圖。</translation></message>
<message><source>Loss of {speed}</source><translation>速差 {speed}</translation></message>
<message><source>Lower the crest by {depth}, by lengthening its curve to {length}.</source><translation>請將豎曲線加長至 {length}，使坡頂降低 {depth}。</translation></message>
<message><source>Lower the crest by {depth}, or lengthen its curve.</source><translation>請將坡頂降低 {depth}，或加長豎曲線。</translation></message>
<message><source>Lowest maximum grade at altitude</source><translation>高海拔折減後縱坡下限</translation></message>
<message><source>M values set both the start and the direction of chainage; clear the start chainage and the reversal, or do not use M values.</source><translation>M 值已決定樁號的起點與方向；請清除起點樁號與反向設定，或不使用 M 值。</translation></message>
<message><source>Made with</source><translation>製作工具</translation></message>
<message><source>Main line at an interchange</source><translation>交流道分匯流區主線</translation></message>
<message><source>Make the grade {length} long, or merge it into a neighbour that is as long.</source><translation>將坡長加長至 {length}，或併入已達此長度的相鄰坡段。</translation></message>
<message><source>Make the least change to the design that clears its failures</source><translation>以最小的設計變更排除不合格項目</translation></message>
<message><source>Make the least change to the design that clears this finding</source><translation>以最小的設計變更排除此項結果</translation></message>
<message><source>Make the two spirals more alike.</source><translation>請使兩緩和曲線的參數更接近。</translation></message>
<message><source>Makes a design that can be edited, from a sketch, a drawn line or a table of PIs. A sketch's corners become PIs with legal curves; a drawn line gives its fitted elements.</source><translation>由草圖、已繪線條或 IP 表建立可編輯的設計。草圖的轉角成為 IP 並配置合乎規範的曲線；已繪線條則採用其擬合的線形單元。</translation></message>
<message><source>Makes the least change of radii, spirals, PIs, PVIs and curve lengths that clears a review's failures, and writes the result as a new review.</source><translation>以最小幅度調整半徑、緩和曲線、交點、縱坡交點及曲線長度，消除檢核中的不符合項，並寫成新的檢核檔。</translation></message>
<message><source>Making the design</source><translation>正在建立設計</translation></message>
<message><source>Mass haul</source><translation>土積曲線</translation></message>
<message><source>Match line {chainage}</source><translation>接圖線 {chainage}</translation></message>
<message><source>Maximum composite grade</source><translation>最大合成坡度</translation></message>
<message><source>Maximum composite grade in this climate</source><translation>此氣候之最大合成坡度</translation></message>
<message><source>Maximum grade</source><translation>最大縱坡度</translation></message>
<message><source>Maximum grade (%)</source><translation>最大縱坡度（%）</translation></message>
<message><source>Maximum grade at a junction</source><translation>交叉口最大縱坡度</translation></message>
<message><source>Maximum grade in a tunnel</source><translation>隧道最大縱坡度</translation></message>
<message><source>Maximum grade in this climate</source><translation>此氣候之最大縱坡度</translation></message>
<message><source>Maximum grade of a bridge's approach</source><translation>橋梁引道最大縱坡度</translation></message>
<message><source>Maximum grade on a bridge</source><translation>橋梁最大縱坡度</translation></message>
<message><source>Maximum superelevation (%)</source><translation>最大超高（%）</translation></message>
<message><source>Maximum superelevation at a junction</source><translation>交叉口最大超高率</translation></message>
<message><source>May not meet the standard. Failures within the error of the data: {fails}.</source><translation>可能不符規範。在資料誤差範圍內的不符有 {fails} 處。</translation></message>
<message><source>Mean grade</source><translation>平均縱坡度</translation></message>
<message><source>Mean grade of a long climb</source><translation>長坡平均縱坡度</translation></message>
<message><source>Meaning</source><translation>說明</translation></message>
<message><source>Measured in three dimensions along the lane that sees least. Trees, buildings and barriers count only if they were given. Beside a new road, or on a DEM too coarse to show the road, the ground is taken as cut back at the cut slope.</source><translation>沿視距最短的車道以三維方式量測。樹木、建築物與護欄僅在有提供時才計入。新建道路兩旁，或 DEM 太粗而無法呈現道路時，地面視為依挖方邊坡開挖。</translation></message>
<message><source>Measured in three dimensions along the middle of the outer lane. Trees, buildings and barriers count only if they were given. Beside a new road, or on a DEM too coarse to show the road, the ground is taken as cut back at the cut slope.</source><translation>沿外側車道中心以三維方式量測。樹木、建築物與護欄僅在有提供資料時計入。新建道路，或 DEM 太粗而無法呈現道路時，路側地面視為已依挖方邊坡開挖。</translation></message>
<message><source>Median width (m)</source><translation>中央分隔帶寬（m）</translation></message>
<message><source>Median width field</source><translation>中央分隔帶寬度欄位</translation></message>
<message><source>Medium semitrailer (WB12)</source><translation>中型半聯結車（WB12）</translation></message>
<message><source>Medium semitrailer (WB40)</source><translation>中型半聯結車（WB40）</translation></message>
<message><source>Meeting sight distance</source><translation>會車視距</translation></message>
<message><source>Mend</source><translation>修正</translation></message>
<message><source>Mend a design</source><translation>修正設計</translation></message>
<message><source>Mend only the plan</source><translation>僅修正平面</translation></message>
<message><source>Mend only the profile</source><translation>僅修正縱斷面</translation></message>
<message><source>Mended review</source><translation>修正後的檢核</translation></message>
<message><source>Mending</source><translation>正在修正</translation></message>
<message><source>Mending changed nothing.</source><translation>修正未變更任何內容。</translation></message>
<message><source>Mending leaves a locked point as it is</source><translation>修正時不會更動已鎖定的點</translation></message>
<message><source>Mending took the cut from {cut_before} to {cut}, and the fill from {fill_before} to {fill}.</source><translation>修正使挖方由 {cut_before} 變為 {cut}，填方由 {fill_before} 變為 {fill}。</translation></message>
<message><source>Mending took the length of bridges and tunnels from {before} to {after}.</source><translation>修正使橋梁及隧道的長度由 {before} 變為 {after}。</translation></message>
<message><source>Mending was stopped, and changed nothing.</source><translation>修正已中止，未做任何變更。</translation></message>
<message><source>Minimum grade</source><translation>最小縱坡度</translation></message>
<message><source>Minimum length of grade</source><translation>最短坡長</translation></message>
<message><source>Minimum radius</source><translation>平曲線最小半徑</translation></message>
<message><source>Minimum speed limit (km/h)</source><translation>最低速限（km/h）</translation></message>
<message><source>More are under Checks in the dock.</source><translation>其餘請見面板的「檢核項目」。</translation></message>
<message><source>More notes are in the review's notes table: {count}.</source><translation>檢核檔的 notes 表中另有 {count} 則備註。</translation></message>
<message><source>More notes, not shown here: {count}.</source><translation>另有 {count} 則附註未在此顯示。</translation></message>
<message><source>Move a PI</source><translation>移動 IP</translation></message>
<message><source>Move a PVI</source><translation>移動豎曲線交點</translation></message>
<message><source>Move the curves {length} apart, or add spirals.</source><translation>請使兩曲線相距 {length}，或加設緩和曲線。</translation></message>
<message><source>Move the junction off the curve.</source><translation>請將交叉口移出曲線段。</translation></message>
<message><source>Move the junction {length} clear of the curve.</source><translation>將交叉口移至距曲線 {length} 以外。</translation></message>
<message><source>Move the line onto the road.</source><translation>請將線移到道路上。</translation></message>
<message><source>Move the mouse along the chart or the road. A crossfall in brackets is assumed.</source><translation>沿圖表或道路移動滑鼠。括號內的橫坡為假設值。</translation></message>
<message><source>Move the route nearer to the contours.</source><translation>請使路線更貼近等高線。</translation></message>
<message><source>Move the runoff outwards.</source><translation>請將超高漸變段向曲線外移。</translation></message>
<message><source>Name and date</source><translation>簽章及日期</translation></message>
<message><source>Need</source><translation>設置需求</translation></message>
<message><source>Neither stopping nor meeting sight is checked.</source><translation>停車視距與會車視距均未檢核。</translation></message>
<message><source>New</source><translation>新增</translation></message>
<message><source>New York: urban arterial, level</source><translation>紐約州：市區幹道，平原區</translation></message>
<message><source>New York: urban arterial, mountainous</source><translation>紐約州：市區幹道，山嶺區</translation></message>
<message><source>New York: urban arterial, rolling</source><translation>紐約州：市區幹道，丘陵區</translation></message>
<message><source>New York: urban collector, level</source><translation>紐約州：市區集散道路，平原區</translation></message>
<message><source>New York: urban collector, mountainous</source><translation>紐約州：市區集散道路，山嶺區</translation></message>
<message><source>New York: urban collector, rolling</source><translation>紐約州：市區集散道路，丘陵區</translation></message>
<message><source>No bridge was given on this route.</source><translation>此路線未指定橋梁。</translation></message>
<message><source>No change of curves or grades cures this.</source><translation>調整曲線或縱坡均無法改善此項。</translation></message>
<message><source>No curve</source><translation>無曲線</translation></message>
<message><source>No curve that fits here is flat enough; clear the roadside instead.</source><translation>此處容得下的曲線都不夠平緩；請改為清除路側障礙。</translation></message>
<message><source>No data</source><translation>無資料</translation></message>
<message><source>No datum shift is known here from {source} to {target}, so places may be hundreds of metres out. Set one under Project Properties, Transformations; or give the layer on the older datum a custom CRS, in WKT, with its TOWGS84 parameters; or convert that layer first.</source><translation>此處沒有從 {source} 到 {target} 的基準轉換參數，位置可能偏差數百公尺。請在「專案屬性」的「轉換」中設定；或為舊基準的圖層指定含 TOWGS84 參數的 WKT 自訂坐標系統；或先轉換該圖層。</translation></message>
<message><source>No decision point was given on this route.</source><translation>此路線未指定應變點。</translation></message>
<message><source>No failure remains in what was checked, apart from the accepted exceptions.</source><translation>除核准例外之外，已檢核的部分沒有不符。</translation></message>
<message><source>No failure was found in what was checked.</source><translation>已檢核的部分未發現不符。</translation></message>
<message><source>No figure for {keys} was found for this standard and speed.</source><translation>此規範在此設計速率下查無 {keys} 的數值。</translation></message>
<message><source>No grade line passes through the control heights; move them further apart.</source><translation>沒有縱坡線能通過這些控制高程；請加大控制點的間距。</translation></message>
<message><source>No grade line was found within {length} of this one that keeps the ends and the fixed points; lengthen the route, or lower the design speed.</source><translation>在現有縱坡線上下 {length} 內，找不到能維持起終點及固定點的縱坡線；請展線，或降低設計速率。</translation></message>
<message><source>No junction was given on this route.</source><translation>此路線未指定交叉口。</translation></message>
<message><source>No legal grade line was found: the climb of {rise} needs {extra} more length, as it averages {grade}</source><translation>找不到符合規範的縱坡線：爬升 {rise} 需再展線 {extra}，目前平均縱坡度為 {grade}</translation></message>
<message><source>No point</source><translation>無此點</translation></message>
<message><source>No reason was given.</source><translation>未填理由。</translation></message>
<message><source>No road has a crossfall of {crossfall}; write it in percent.</source><translation>道路不會有 {crossfall} 的橫坡；請以百分比填寫。</translation></message>
<message><source>No road lies at an elevation of {height}; check its unit and decimal mark.</source><translation>道路高程不可能是 {height}；請檢查單位與小數點。</translation></message>
<message><source>No room was found for a legal curve within {length} of the line; choose another route here, or lower the design speed.</source><translation>在路線 {length} 內找不到可容納合規曲線的空間；請於此處改線，或降低設計速率。</translation></message>
<message><source>No route joins the points: the DEM's edge, its holes or the areas to avoid are in the way. Free some room, or lower the design speed.</source><translation>兩點之間找不到路線：受 DEM 邊界、無資料區或迴避區所阻。請放寬範圍，或降低設計速率。</translation></message>
<message><source>No side road meets this route.</source><translation>沒有支路與此路線相交。</translation></message>
<message><source>No spiral to a radius of {radius}</source><translation>半徑 {radius} 的曲線未設緩和曲線</translation></message>
<message><source>No spiral to a radius of {radius}; the radius that needs one was not found for this standard.</source><translation>半徑 {radius} 未設緩和曲線；未查得本規範須設緩和曲線的半徑。</translation></message>
<message><source>No superelevation was given, and no DEM shows it.</source><translation>未給定超高，也沒有 DEM 能顯示超高。</translation></message>
<message><source>No tunnel or overhead structure is known on this route.</source><translation>此路線沒有已知的隧道或跨越構造物。</translation></message>
<message><source>No vertical curve at a change of {change}</source><translation>坡度差 {change} 處未設豎曲線</translation></message>
<message><source>No.</source><translation>編號</translation></message>
<message><source>None</source><translation>無</translation></message>
<message><source>None: the ground beside the road is not known.</source><translation>無：路側地形不明。</translation></message>
<message><source>Normal crown</source><translation>正常路拱</translation></message>
<message><source>Northing</source><translation>北坐標</translation></message>
<message><source>Not changed. {reason}</source><translation>未變更。{reason}</translation></message>
<message><source>Not checked</source><translation>未檢核</translation></message>
<message><source>Not checked again</source><translation>本次未檢核</translation></message>
<message><source>Not checked along the whole route</source><translation>全線未檢核</translation></message>
<message><source>Not checked along the whole route ({count}): {rules}</source><translation>全線未檢核（{count} 項）：{rules}</translation></message>
<message><source>Not checked on whole routes (how many): {rules}</source><translation>全線未檢核的項目（路線數）：{rules}</translation></message>
<message><source>Not exported</source><translation>未匯出</translation></message>
<message><source>Not found</source><translation>查無數值</translation></message>
<message><source>Not fully checked</source><translation>未完整檢核長度</translation></message>
<message><source>Not in the standard for this speed and class</source><translation>規範對此速率與等級未規定</translation></message>
<message><source>Not known</source><translation>未知</translation></message>
<message><source>Not mended at {chainage}: {finding}. {reason}</source><translation>{chainage} 未修正：{finding}。{reason}</translation></message>
<message><source>Not recorded</source><translation>未記錄</translation></message>
<message><source>Not set</source><translation>未設定</translation></message>
<message><source>Not shown to be mended at {chainage}: {finding}. The changed road could not be checked for that; see its unchecked finding there.</source><translation>{chainage} 無法確認已修正：{finding}。變更後的道路無法檢核此項，請查看該處的未檢核項目。</translation></message>
<message><source>Not shown to meet the standard: the check is incomplete.</source><translation>檢核尚不完整，無法認定符合規範。</translation></message>
<message><source>Note</source><translation>備註</translation></message>
<message><source>Nothing matches the filters.</source><translation>沒有符合篩選條件的項目。</translation></message>
<message><source>Nothing was found. See Checks for what was judged.</source><translation>未發現問題。已判定的項目請見檢核項目。</translation></message>
<message><source>Number of arcs that may meet</source><translation>可直接相接之圓曲線數</translation></message>
<message><source>Number of routes</source><translation>路線數量</translation></message>
<message><source>Number of spirals in a reverse curve</source><translation>反向曲線間緩和曲線數</translation></message>
<message><source>OK</source><translation>確定</translation></message>
<message><source>Object height at a junction</source><translation>交叉口目標物高</translation></message>
<message><source>Object height for a decision</source><translation>應變視距目標物高</translation></message>
<message><source>Object height for a truck's stopping</source><translation>貨車停車視距目標物高</translation></message>
<message><source>Object height for meeting</source><translation>會車視距目標物高</translation></message>
<message><source>Object height for passing</source><translation>超車視距目標物高</translation></message>
<message><source>Object height for stopping</source><translation>停車視距目標物高</translation></message>
<message><source>Object height under a structure</source><translation>結構物下目標物高</translation></message>
<message><source>Obstacle height field</source><translation>障礙物高度欄位</translation></message>
<message><source>Obstacles</source><translation>障礙物</translation></message>
<message><source>Obstacles with a height of zero hide nothing: {count} in all. If their heights are not known, give an estimate.</source><translation>高度為零的障礙物不會遮蔽視線：共 {count} 個。若其高度不明，請填入估計值。</translation></message>
<message><source>Off the later road</source><translation>不在本次路線上</translation></message>
<message><source>On a curve, the supported speed allows for radius, K and sight together, as far as they were checked.</source><translation>曲線處的可支持速率，係就已檢核的半徑、K 值及視距綜合判定。</translation></message>
<message><source>On each profile the bar is the site, the tick is its cross-section, and blue is unchecked.</source><translation>縱斷面圖中，色條為問題路段，短豎線為橫斷面位置，藍色為未檢核。</translation></message>
<message><source>One profile table cannot serve {count} routes; select one route, or add a Route column.</source><translation>一份縱斷面表不能供 {count} 條路線共用；請只選一條路線，或加上「路線」欄。</translation></message>
<message><source>One run designs or mends up to {most}, and these routes are {length} long; take fewer at a time.</source><translation>每次最多可設計或修正 {most}，而這些路線長 {length}；請分批處理。</translation></message>
<message><source>One table of superelevation cannot serve {count} routes; select one route, or add a Route column.</source><translation>一份超高表無法用於 {count} 條路線；請選取一條路線，或加入路線欄。</translation></message>
<message><source>One-way field</source><translation>單行道欄位</translation></message>
<message><source>One-way, in the direction of the chainage</source><translation>單向，順里程方向</translation></message>
<message><source>Only part of this grade is known, and it may be too short.</source><translation>此坡段僅部分已知，坡長可能不足。</translation></message>
<message><source>Only part of this vertical curve is known.</source><translation>此豎曲線僅部分已知。</translation></message>
<message><source>Only the later review finds it.</source><translation>只在本次檢核中出現。</translation></message>
<message><source>Open a saved review…</source><translation>開啟檢核檔…</translation></message>
<message><source>Open as a layout</source><translation>以版面配置開啟</translation></message>
<message><source>Optional</source><translation>得設置</translation></message>
<message><source>Or choose a table…</source><translation>或選用縱坡表…</translation></message>
<message><source>Or lower the obstacle by {depth}.</source><translation>或將障礙物降低 {depth}。</translation></message>
<message><source>Ordinary site</source><translation>一般路段</translation></message>
<message><source>Other criteria</source><translation>檢核條件不同</translation></message>
<message><source>Other headings start here; give each table a sheet of its own.</source><translation>此處起為另一組標題；請將每個表放在各自的工作表。</translation></message>
<message><source>Other reasons, which the spreadsheet lists.</source><translation>其他原因，詳見試算表。</translation></message>
<message><source>Outcome</source><translation>比較結果</translation></message>
<message><source>Over {length} the Z values jump as no road does, and are left out; correct them.</source><translation>有 {length} 的 Z 值出現道路不可能有的跳動，已予排除；請修正。</translation></message>
<message><source>Overhead structures</source><translation>上方結構物</translation></message>
<message><source>Overridden limits</source><translation>自訂限值</translation></message>
<message><source>Overridden limits: {limits}.</source><translation>自訂限值：{limits}。</translation></message>
<message><source>Overview, without warnings</source><translation>路線總圖（不含警告）</translation></message>
<message><source>PC</source><translation>BC</translation></message>
<message><source>PCC</source><translation>PCC</translation></message>
<message><source>PI</source><translation>IP</translation></message>
<message><source>PI easting</source><translation>IP 東坐標</translation></message>
<message><source>PI northing</source><translation>IP 北坐標</translation></message>
<message><source>PI {number}: added</source><translation>交點 {number}：已新增</translation></message>
<message><source>PI {number}: curve changed</source><translation>交點 {number}：曲線已變更</translation></message>
<message><source>PI {number}: moved {length}</source><translation>交點 {number}：移動 {length}</translation></message>
<message><source>PI {number}: removed</source><translation>交點 {number}：已刪除</translation></message>
<message><source>PI {number}: {problem}</source><translation>交點 {number}：{problem}</translation></message>
<message><source>PIs</source><translation>平曲線交點</translation></message>
<message><source>PIs {first} and {second} are too close for that, by {length}; move them apart, or ease the turn.</source><translation>第 {first} 與第 {second} 個 IP 相距過近，尚差 {length}；請拉開兩者，或減小偏角。</translation></message>
<message><source>PRC</source><translation>PRC</translation></message>
<message><source>PT</source><translation>EC</translation></message>
<message><source>PVI</source><translation>豎曲線交點</translation></message>
<message><source>PVI chainage</source><translation>豎曲線交點樁號</translation></message>
<message><source>PVI elevation</source><translation>豎曲線交點高程</translation></message>
<message><source>PVI station</source><translation>豎曲線交點樁號</translation></message>
<message><source>PVI {number}: added</source><translation>縱坡交點 {number}：已新增</translation></message>
<message><source>PVI {number}: curve changed</source><translation>縱坡交點 {number}：豎曲線已變更</translation></message>
<message><source>PVI {number}: moved {length} along the road</source><translation>縱坡交點 {number}：沿路線移動 {length}</translation></message>
<message><source>PVI {number}: removed</source><translation>縱坡交點 {number}：已刪除</translation></message>
<message><source>PVI {second} must lie after PVI {first}.</source><translation>第 {second} 個豎曲線交點必須位於第 {first} 個之後。</translation></message>
<message><source>PVIs</source><translation>豎曲線交點</translation></message>
<message><source>Panels of the chart</source><translation>圖表的面板</translation></message>
<message><source>Part of it is still found.</source><translation>其中一部分仍然存在。</translation></message>
<message><source>Part of this climb is not known, so it may be longer or steeper than it seems.</source><translation>此爬坡有部分未知，實際可能更長或更陡。</translation></message>
<message><source>Partly checked</source><translation>部分檢核</translation></message>
<message><source>Parts to mend</source><translation>修正範圍</translation></message>
<message><source>Passenger car (P)</source><translation>小客車（P）</translation></message>
<message><source>Passing sight distance</source><translation>超車視距</translation></message>
<message><source>Passing sight, forward</source><translation>具超車視距比例（順樁）</translation></message>
<message><source>Passing sight, reverse</source><translation>具超車視距比例（逆樁）</translation></message>
<message><source>Passing zones</source><translation>可超車路段</translation></message>
<message><source>Pieces that meet end to end are joined into routes. The result is one styled GeoPackage. What could not be judged is marked as unchecked, never as a pass.</source><translation>首尾相接的線段會連成路線。結果是一個含樣式的 GeoPackage。無法判定之處標示為未檢核，絕不視為符合。</translation></message>
<message><source>Plan</source><translation>平面圖</translation></message>
<message><source>Plan and profile</source><translation>平縱面圖</translation></message>
<message><source>Plan and profile, sheet {number} of {count}</source><translation>平面及縱斷面圖，第 {number} 幅，共 {count} 幅</translation></message>
<message><source>Plan before mending</source><translation>修正前的平面線形</translation></message>
<message><source>Plan changed</source><translation>平面線形已變更</translation></message>
<message><source>Plan curves: {route}</source><translation>平曲線表：{route}</translation></message>
<message><source>Point {number} to pass through lies in an area to avoid; move it.</source><translation>第 {number} 個必經點位於避開區域內；請移動它。</translation></message>
<message><source>Points and obstacles</source><translation>點位與障礙物</translation></message>
<message><source>Points changed by mending: {count}. The failing length went from {before} to {after}.</source><translation>修正所變更的點：{count}。不符合的長度由 {before} 變為 {after}。</translation></message>
<message><source>Points changed: {changed}. Failures left: {left}.</source><translation>已變更的點：{changed}。剩餘不合格：{left}。</translation></message>
<message><source>Points to pass through, in order</source><translation>必經點（依順序）</translation></message>
<message><source>Prepared by</source><translation>編製</translation></message>
<message><source>Profile</source><translation>縱斷面</translation></message>
<message><source>Profile changed</source><translation>縱斷面已變更</translation></message>
<message><source>Project</source><translation>計畫名稱</translation></message>
<message><source>Propose a profile even if the line has one</source><translation>即使線條已有縱斷面，仍重新研擬</translation></message>
<message><source>Proposed grade line over the ground</source><translation>依地面研擬縱坡線</translation></message>
<message><source>Proposing a profile needs scipy {least} or later, and this is {version}; update it, or give the line a profile of its own.</source><translation>研擬縱斷面需要 scipy {least} 以上版本，目前為 {version}；請更新，或為路線提供縱斷面。</translation></message>
<message><source>Put a spiral between the arcs.</source><translation>請在兩圓曲線之間加設緩和曲線。</translation></message>
<message><source>Put a spiral of {length} between the arcs.</source><translation>於兩圓曲線間加設 {length} 的緩和曲線。</translation></message>
<message><source>Put an easing section within {length} of the climb's foot, and after each limit length.</source><translation>請於距坡底 {length} 內設置緩和區間，其後每達限制長度再設一處。</translation></message>
<message><source>Put both on one vertical datum, or tag the bridges and tunnels.</source><translation>請將兩者換算至同一高程基準，或標註橋梁與隧道。</translation></message>
<message><source>Put in a flatter stretch.</source><translation>請插入緩坡段。</translation></message>
<message><source>Put in flatter stretches, until no {length} averages over {grade}.</source><translation>插入緩坡段，使任一 {length} 的平均縱坡不超過 {grade}。</translation></message>
<message><source>Put spirals between the curves.</source><translation>在兩曲線間加設緩和曲線。</translation></message>
<message><source>Put two spirals of {length} between the curves.</source><translation>在兩曲線間加設兩段各長 {length} 的緩和曲線。</translation></message>
<message><source>RT</source><translation>右</translation></message>
<message><source>Radii of {flat} and {sharp} meet, a ratio of {ratio}</source><translation>半徑 {flat} 與 {sharp} 相接，比值 {ratio}</translation></message>
<message><source>Radius</source><translation>半徑</translation></message>
<message><source>Radius after the exit spiral</source><translation>後緩和曲線終點半徑</translation></message>
<message><source>Radius before the entry spiral</source><translation>前緩和曲線起點半徑</translation></message>
<message><source>Radius that needs no spiral</source><translation>免設緩和曲線半徑</translation></message>
<message><source>Radius that needs no superelevation</source><translation>免設超高曲線半徑</translation></message>
<message><source>Radius {radius}, no spirals</source><translation>半徑 {radius}，無緩和曲線</translation></message>
<message><source>Radius {radius}, spirals {entry} and {exit}</source><translation>半徑 {radius}，緩和曲線 {entry} 及 {exit}</translation></message>
<message><source>Radius {radius}, spirals {first} and {second}</source><translation>半徑 {radius}，緩和曲線 {first} 與 {second}</translation></message>
<message><source>Raise the headroom to {clearance}, or lengthen the sag to {length} and keep the headroom.</source><translation>請將淨高提高至 {clearance}，或維持淨高並將凹形豎曲線加長至 {length}。</translation></message>
<message><source>Raise the headroom to {clearance}.</source><translation>請將淨高提高至 {clearance}。</translation></message>
<message><source>Ramp</source><translation>匝道</translation></message>
<message><source>Ramp of a footbridge or subway</source><translation>人行天橋或地下道的坡道</translation></message>
<message><source>Rank</source><translation>名次</translation></message>
<message><source>Rate of change of acceleration on a spiral</source><translation>緩和曲線向心加速度變化率</translation></message>
<message><source>Ratio of radii in a compound curve</source><translation>複曲線半徑比</translation></message>
<message><source>Ratio of spiral parameters in a reverse curve</source><translation>反向曲線緩和曲線參數比</translation></message>
<message><source>Read a PI or PVI table back</source><translation>讀回 IP 表或豎曲線交點表</translation></message>
<message><source>Reads the alignments of a LandXML file into a layer that Review takes, with their exact elements. Review it with the profile set to design.</source><translation>將 LandXML 檔案中的線形連同精確的線元讀入圖層，供檢核使用。檢核時請將縱斷面設為設計值。</translation></message>
<message><source>Reason</source><translation>理由</translation></message>
<message><source>Redo</source><translation>重做</translation></message>
<message><source>Reduction of the grade at altitude</source><translation>高海拔縱坡折減</translation></message>
<message><source>Register of exceptions</source><translation>核准例外登記表</translation></message>
<message><source>Regrade the road here; a longer vertical curve alone is not enough.</source><translation>請重新設計此處縱坡；僅加長豎曲線並不足夠。</translation></message>
<message><source>Remove a PVI.</source><translation>請減少一個豎曲線交點。</translation></message>
<message><source>Remove this route</source><translation>移除此路線</translation></message>
<message><source>Replace these small breaks of grade with a curve of {length}.</source><translation>請以長 {length} 的豎曲線取代這些微小的坡度轉折。</translation></message>
<message><source>Report</source><translation>報告</translation></message>
<message><source>Required</source><translation>規定值</translation></message>
<message><source>Required to stop</source><translation>所需停車視距</translation></message>
<message><source>Reset all</source><translation>全部重設</translation></message>
<message><source>Reset this row</source><translation>重設此列</translation></message>
<message><source>Reverse</source><translation>逆樁</translation></message>
<message><source>Reverse curve</source><translation>反向曲線</translation></message>
<message><source>Review</source><translation>檢核</translation></message>
<message><source>Review a design profile that covers this stretch.</source><translation>請改以涵蓋此路段的設計縱斷面檢核。</translation></message>
<message><source>Review a line that goes further past the junction.</source><translation>請檢核延伸至交叉口以外更遠處的路線。</translation></message>
<message><source>Review a road</source><translation>檢核道路</translation></message>
<message><source>Review a road, or open a saved review.</source><translation>請檢核道路，或開啟檢核檔。</translation></message>
<message><source>Review a road…</source><translation>檢核道路…</translation></message>
<message><source>Review a route again whenever its centreline is edited</source><translation>每當中心線被編輯，即重新檢核該路線</translation></message>
<message><source>Review it again on the earlier terms to see if it is cured.</source><translation>請以前次的條件重新檢核，確認是否已改善。</translation></message>
<message><source>Review of the sample</source><translation>範例的檢核</translation></message>
<message><source>Review of {name}</source><translation>{name} 的檢核</translation></message>
<message><source>Review the centreline as it now is, into this file</source><translation>依目前的中心線重新檢核，並寫入此檔案</translation></message>
<message><source>Review the design again with a new table of superelevation.</source><translation>請以新的超高表重新檢核此設計。</translation></message>
<message><source>Review the design profile of the structure.</source><translation>請檢核該構造物的設計縱斷面。</translation></message>
<message><source>Review the design's own alignment, or a closer survey of it.</source><translation>請改以原設計線形或更精密的測量成果檢核。</translation></message>
<message><source>Reviews</source><translation>檢核資料</translation></message>
<message><source>Right</source><translation>右彎</translation></message>
<message><source>Right edge</source><translation>右側邊緣</translation></message>
<message><source>Rise</source><translation>總爬升</translation></message>
<message><source>Road</source><translation>設計線</translation></message>
<message><source>Road class</source><translation>道路等級</translation></message>
<message><source>Room for the runoff</source><translation>超高漸變空間</translation></message>
<message><source>Roundabout</source><translation>環形交叉</translation></message>
<message><source>Route</source><translation>路線</translation></message>
<message><source>Route crosses itself</source><translation>路線自我交叉</translation></message>
<message><source>Route name field</source><translation>路線名稱欄位</translation></message>
<message><source>Route {name} was not designed. {reason}</source><translation>未設計路線 {name}。{reason}</translation></message>
<message><source>Route {name} was not mended, and is left out. {reason}</source><translation>路線 {name} 未修正，已略去。{reason}</translation></message>
<message><source>Route {name} was not reviewed. {reason}</source><translation>路線 {name} 未檢核。{reason}</translation></message>
<message><source>Route {name}, {length} long.</source><translation>路線 {name}，長 {length}。</translation></message>
<message><source>Routes</source><translation>路線</translation></message>
<message><source>Routes by failing length</source><translation>各路線不符長度</translation></message>
<message><source>Routes not reviewed</source><translation>未檢核的路線</translation></message>
<message><source>Routes rank by the length that fails or has no data, then by a score that weighs cost {cost}, length {length}, travel time {travel_time} and warnings {warnings}. Costs serve only to compare.</source><translation>路線先依不符或無資料的長度排名，再依加權評分排名，權重為工程費 {cost}、長度 {length}、行駛時間 {travel_time}、警告 {warnings}。工程費僅供比較。</translation></message>
<message><source>Routes unchecked</source><translation>未檢核 路線數</translation></message>
<message><source>Routes: {count}, {length} in all, against {standard} at {speed}.</source><translation>路線 {count} 條，共 {length}，依 {standard}，以設計速率 {speed} 檢核。</translation></message>
<message><source>Routes: {count}, {length} in all; with a failure: {failing}.</source><translation>路線 {count} 條，共 {length}，其中 {failing} 條有不符。</translation></message>
<message><source>Rows of station, left % and right %. A side is positive where it rises away from the centreline, so a normal crown is -2 and -2.</source><translation>各列為樁號、左側 %、右側 %。由中心線向外升高者為正，故正常路拱為 -2 與 -2。</translation></message>
<message><source>Rule</source><translation>項目</translation></message>
<message><source>Rules checked</source><translation>檢核項目</translation></message>
<message><source>Running speed</source><translation>平均行駛速率</translation></message>
<message><source>Running speed for superelevation by Method 5</source><translation>方法 5 超高計算之行駛速率</translation></message>
<message><source>Runoff</source><translation>超高漸變段長度</translation></message>
<message><source>Rural, manoeuvre</source><translation>郊區，變換車道</translation></message>
<message><source>Rural, stop</source><translation>郊區，停車</translation></message>
<message><source>SC</source><translation>SC</translation></message>
<message><source>SS</source><translation>SS</translation></message>
<message><source>ST</source><translation>ST</translation></message>
<message><source>Sag</source><translation>凹型</translation></message>
<message><source>Save as</source><translation>儲存為</translation></message>
<message><source>Save or discard your edits of the Alignments layer first.</source><translation>請先儲存或捨棄對「線形」圖層的編輯。</translation></message>
<message><source>Save the chart as SVG or PNG</source><translation>將圖表儲存為 SVG 或 PNG</translation></message>
<message><source>Says which findings of a road are closed, new, better, worse or the same in a later review. They are matched by place on the ground, whatever the name, chainage, direction or CRS of each route.</source><translation>列出同一道路的檢核結果在後一次檢核中是已結案、新增、好轉、惡化或不變。依實地位置配對，不受路線名稱、樁號、方向或坐標系統影響。</translation></message>
<message><source>Scale 1:{scale} on A3</source><translation>A3 比例尺 1:{scale}</translation></message>
<message><source>Scale {scale} on A3</source><translation>A3 比例尺 {scale}</translation></message>
<message><source>Score (1 is best)</source><translation>評分（1 為最佳）</translation></message>
<message><source>Scroll to zoom, drag to pan, double-click to see the whole route.</source><translation>滾輪縮放，拖曳平移，按兩下顯示全線。</translation></message>
<message><source>Search</source><translation>搜尋</translation></message>
<message><source>Searches the DEM for clearly different routes between two points. Each is an alignment of tangents, spirals and arcs with a grade line, and winds where it must to gain height.</source><translation>在 DEM 上搜尋兩點之間明顯不同的路線。每條路線皆由直線、緩和曲線與圓曲線組成並附縱坡線，必要時會迂迴展線以爬升。</translation></message>
<message><source>Service flow of a lane (cars an hour)</source><translation>每車道服務流率（pcu/h）</translation></message>
<message><source>Set the tunnel's wall back by {width}.</source><translation>請將隧道側壁後退 {width}。</translation></message>
<message><source>Setback of the eye at a junction</source><translation>交叉口視點退縮距離</translation></message>
<message><source>Severity</source><translation>判定</translation></message>
<message><source>Share in the busier direction, D (%)</source><translation>方向分布係數 D（%）</translation></message>
<message><source>Share in the design hour, K (%)</source><translation>設計小時交通量係數 K（%）</translation></message>
<message><source>Share of the runoff on the arc</source><translation>超高漸變設於圓曲線之比例</translation></message>
<message><source>Share of trucks, T (%)</source><translation>大型車比例 T（%）</translation></message>
<message><source>Sheet</source><translation>工作表</translation></message>
<message><source>Sheet {number} of {count}, scale 1:{scale} on A3</source><translation>第 {number} 幅，共 {count} 幅，A3 比例尺 1:{scale}</translation></message>
<message><source>Sheets are drawn for the {count} best routes only.</source><translation>僅繪製前 {count} 名路線的圖幅。</translation></message>
<message><source>Shorten its spirals to {length}.</source><translation>將緩和曲線縮短至 {length}。</translation></message>
<message><source>Shoulder width (m)</source><translation>路肩寬（m）</translation></message>
<message><source>Shoulder width field</source><translation>路肩寬度欄位</translation></message>
<message><source>Show the review dock</source><translation>顯示檢核面板</translation></message>
<message><source>Show the review on the map</source><translation>在地圖上顯示檢核結果</translation></message>
<message><source>Show the whole route</source><translation>顯示全線</translation></message>
<message><source>Side clearance of a vehicle on a curve</source><translation>彎道車側淨距</translation></message>
<message><source>Side friction factor</source><translation>橫向摩擦係數</translation></message>
<message><source>Side roads</source><translation>相交道路</translation></message>
<message><source>Side roads that meet no route at grade, and are not checked: {names} ({count} in all). If one should, draw it up to the centreline.</source><translation>未與任何路線平面交叉、因此未檢核的支路：{names}（共 {count} 條）。若應相交，請將其畫至中心線。</translation></message>
<message><source>Side that traffic keeps to</source><translation>行車靠向</translation></message>
<message><source>Sight at a junction</source><translation>交叉口視距</translation></message>
<message><source>Sight distance</source><translation>視距</translation></message>
<message><source>Sight lines</source><translation>視線</translation></message>
<message><source>Sight triangle, blocked</source><translation>視界三角形，受遮擋</translation></message>
<message><source>Sight triangle, clear</source><translation>視界三角形，無遮擋</translation></message>
<message><source>Sight triangle, unchecked</source><translation>視界三角形，未檢核</translation></message>
<message><source>Sight triangles</source><translation>視界三角形</translation></message>
<message><source>Sight under structures</source><translation>構造物下方視距</translation></message>
<message><source>Sight, forward</source><translation>視距（順樁）</translation></message>
<message><source>Sight, reverse</source><translation>視距（逆樁）</translation></message>
<message><source>Single-unit truck (SU)</source><translation>貨車（SU）</translation></message>
<message><source>Site</source><translation>問題路段</translation></message>
<message><source>Site {number}</source><translation>問題路段 {number}</translation></message>
<message><source>Sites</source><translation>問題路段</translation></message>
<message><source>Sketch a road on the map</source><translation>在地圖上草繪道路</translation></message>
<message><source>Sketch or centreline</source><translation>草圖或中心線</translation></message>
<message><source>Sketch {number}</source><translation>草圖 {number}</translation></message>
<message><source>Slopes of 1:{cut} in cut and 1:{fill} in fill; volumes have no bulking.</source><translation>挖方邊坡 1:{cut}，填方邊坡 1:{fill}；土方未計脹縮。</translation></message>
<message><source>Small gaps between its pieces were closed: {count}.</source><translation>已連接各線段之間的小缺口：{count} 處。</translation></message>
<message><source>Snow or ice</source><translation>冰雪地區</translation></message>
<message><source>Some stretches are marked as unchecked.</source><translation>部分路段標示為未檢核。</translation></message>
<message><source>Some stretches have their own lanes, widths or one-way traffic.</source><translation>部分路段有各自的車道數、寬度或單行設定。</translation></message>
<message><source>Spacing of junctions</source><translation>交叉口間距</translation></message>
<message><source>Spiral</source><translation>緩和曲線</translation></message>
<message><source>Spiral in</source><translation>前緩和曲線</translation></message>
<message><source>Spiral out</source><translation>後緩和曲線</translation></message>
<message><source>Spirals between reverse curves</source><translation>反向曲線間的緩和曲線</translation></message>
<message><source>Spirals between reverse curves: {count}</source><translation>反向曲線間的緩和曲線數：{count}</translation></message>
<message><source>Spread the change over {length}.</source><translation>請將漸變長度加長至 {length}。</translation></message>
<message><source>Standard</source><translation>規範</translation></message>
<message><source>Standard: {standard}. Design speed: {speed}.</source><translation>規範：{standard}。設計速率：{speed}。</translation></message>
<message><source>Start</source><translation>起點</translation></message>
<message><source>Start chainage, as in 3K+250</source><translation>起點樁號，例如 3K+250</translation></message>
<message><source>Start of curve</source><translation>曲線起點</translation></message>
<message><source>Station</source><translation>樁號</translation></message>
<message><source>Station equations were added where the M values jump, or drift by {drift}: {count}.</source><translation>已在 M 值跳動或累積偏差達 {drift} 處加入斷鏈：{count} 處。</translation></message>
<message><source>Stations</source><translation>樁位</translation></message>
<message><source>Status</source><translation>狀態</translation></message>
<message><source>Steepen the grade to {grade} or more; or accept it, and give the side drains their own fall.</source><translation>將縱坡加大至 {grade} 以上；或予以接受，並使邊溝自成排水坡度。</translation></message>
<message><source>Steepen the grade, or give the side drains their own fall.</source><translation>請加大縱坡度，或另行設計邊溝坡度。</translation></message>
<message><source>Steepest approach that counts as level</source><translation>視為平坡之最大引道縱坡度</translation></message>
<message><source>Steepest grade</source><translation>最陡縱坡度</translation></message>
<message><source>Steepest grade of unlimited length</source><translation>不限坡長之最大縱坡度</translation></message>
<message><source>Steepest runoff, as one in this many</source><translation>最大超高漸變率之倒數</translation></message>
<message><source>Step to which a spiral is rounded up</source><translation>緩和曲線長度進位級距</translation></message>
<message><source>Stopping sight distance</source><translation>停車視距</translation></message>
<message><source>Stopping sight distance of a truck</source><translation>貨車停車視距</translation></message>
<message><source>Street</source><translation>一般市區道路</translation></message>
<message><source>Stretch</source><translation>路段</translation></message>
<message><source>Stretches that could not be judged: {count}. They have not passed.</source><translation>無法判定的路段：{count} 處，不視為合格。</translation></message>
<message><source>Structures over the road</source><translation>跨越道路的結構物</translation></message>
<message><source>Sum of grade lengths</source><translation>連續坡坡長</translation></message>
<message><source>Sum of the shares of successive grades</source><translation>連續縱坡長度比之和</translation></message>
<message><source>Summary</source><translation>摘要</translation></message>
<message><source>Superelevation</source><translation>超高</translation></message>
<message><source>Superelevation at a junction</source><translation>交叉口超高</translation></message>
<message><source>Superelevation below which the crown is kept</source><translation>維持正常路拱之超高率上限</translation></message>
<message><source>Superelevation by radius</source><translation>各半徑之超高率</translation></message>
<message><source>Supported speed</source><translation>可支持速率</translation></message>
<message><source>Supported speed: {speed}</source><translation>可支持速率：{speed}</translation></message>
<message><source>Supports</source><translation>可支持速率</translation></message>
<message><source>Surface model</source><translation>數值地表模型</translation></message>
<message><source>Surface {name} has points far from all the rest, left out with their faces: {count}, the first at line {line}.</source><translation>地形面 {name} 有 {count} 個點遠離其餘各點，已連同其三角面略過；第一個在第 {line} 行。</translation></message>
<message><source>Surface {name} is so wide that its DEM has cells of {size}; export a smaller part for finer ones.</source><translation>地形面 {name} 範圍過大，其 DEM 網格為 {size}；如需更細的網格，請匯出較小的範圍。</translation></message>
<message><source>Surfaces</source><translation>地表面</translation></message>
<message><source>TS</source><translation>TS</translation></message>
<message><source>Table of PIs</source><translation>IP 表</translation></message>
<message><source>Table of PVIs</source><translation>豎曲線交點表</translation></message>
<message><source>Table of superelevation</source><translation>超高表</translation></message>
<message><source>Tag it as a bridge or tunnel too if it joins there; else draw it right across.</source><translation>若確於該處相交，請將支路也標記為橋梁或隧道；否則請繪至穿越路線。</translation></message>
<message><source>Taiwan highway alignment code 公路路線設計規範 (1986)</source><translation>公路路線設計規範（1986）</translation></message>
<message><source>Taiwan highway alignment code 公路路線設計規範 (2026)</source><translation>公路路線設計規範（2026）</translation></message>
<message><source>Taiwan urban road code 市區道路及附屬工程設計規範 (2022)</source><translation>市區道路及附屬工程設計規範（2022）</translation></message>
<message><source>Take chainage from M values</source><translation>以 M 值為樁號</translation></message>
<message><source>Taken for a bridge or embankment that the DEM lacks: the ground dips {size}. Its curves and sight are not checked.</source><translation>地面下陷 {size}，視為 DEM 未呈現的橋梁或路堤。其豎曲線與視距未檢核。</translation></message>
<message><source>Taken for an overpass, or a cutting that the DEM lacks: the ground rises {size}. Its curves and sight are not checked.</source><translation>地面隆起 {size}，視為跨越橋或 DEM 未呈現的路塹。其豎曲線與視距未檢核。</translation></message>
<message><source>Tangent</source><translation>直線</translation></message>
<message><source>Tangent length</source><translation>切線長</translation></message>
<message><source>Temperate</source><translation>一般地區</translation></message>
<message><source>Terrain too steep</source><translation>地形過陡</translation></message>
<message><source>Texas: urban arterial, level</source><translation>德州：市區幹道，平原區</translation></message>
<message><source>Texas: urban arterial, rolling</source><translation>德州：市區幹道，丘陵區</translation></message>
<message><source>Texas: urban collector, level</source><translation>德州：市區集散道路，平原區</translation></message>
<message><source>Texas: urban collector, rolling</source><translation>德州：市區集散道路，丘陵區</translation></message>
<message><source>That is more than {most} from the design.</source><translation>該位置距設計超過 {most}。</translation></message>
<message><source>That place, or part of it, is not on the later road. It is not closed.</source><translation>該處全部或部分不在本次的路線上，不算結案。</translation></message>
<message><source>The CRS {crs} is not a map's CRS; choose another one.</source><translation>{crs} 不是地圖用的坐標系統；請另行選擇。</translation></message>
<message><source>The CRS {crs} is not known; choose another one.</source><translation>無法辨識坐標系統 {crs}；請另行選擇。</translation></message>
<message><source>The CircCurve at line {line} is read as {stated} long, though its radius makes it {length}; check it.</source><translation>第 {line} 行的 CircCurve 以長度 {stated} 讀取，但依其半徑應為 {length}；請檢查。</translation></message>
<message><source>The Curve at line {line} turns away from its own centre; check it.</source><translation>第 {line} 行的 Curve 轉向與其圓心相反；請檢查。</translation></message>
<message><source>The DEM</source><translation>DEM</translation></message>
<message><source>The DEM cannot be opened, so the ground is drawn level.</source><translation>無法開啟 DEM，地面以水平線繪出。</translation></message>
<message><source>The DEM does not show whether this curve is long enough.</source><translation>由 DEM 無法判定此豎曲線是否夠長。</translation></message>
<message><source>The DEM gives grades only as means over about {length}; a shorter, steeper stretch could be hidden.</source><translation>DEM 只能得出約 {length} 的平均縱坡度；較短的陡坡可能無法察覺。</translation></message>
<message><source>The DEM has changed, so the ground is drawn level.</source><translation>DEM 已變更，地面以水平線繪出。</translation></message>
<message><source>The DEM has no height at point {number} to pass through; move it onto the DEM.</source><translation>DEM 在第 {number} 個必經點沒有高程；請將它移到 DEM 範圍內。</translation></message>
<message><source>The DEM has no height at the start or the end; pick points on the DEM.</source><translation>DEM 在起點或終點沒有高程；請在 DEM 範圍內選點。</translation></message>
<message><source>The DEM has no heights here.</source><translation>DEM 在此處沒有高程。</translation></message>
<message><source>The DEM has no heights here; only the design itself is checked.</source><translation>DEM 在此處沒有高程；僅檢核設計本身。</translation></message>
<message><source>The DEM has no heights under the line; choose a DEM that covers it, and check both layers' CRS.</source><translation>DEM 在此線下方沒有高程；請選擇涵蓋此線的 DEM，並檢查兩個圖層的坐標系統。</translation></message>
<message><source>The DEM is exactly 0 under {length} of the road, and is taken as level ground there. If that is water or an empty part of the DEM, the results there do not hold; make 0 its NoData value.</source><translation>道路下方有 {length} 的 DEM 恰為 0，該處視為平地。若該處是水域或 DEM 的空白部分，其結果不成立；請將 0 設為 NoData 值。</translation></message>
<message><source>The DEM is too coarse to give the grade on each curve.</source><translation>DEM 過於粗略，無法求得各曲線處的縱坡。</translation></message>
<message><source>The DEM is too coarse to show the road's own cuts and banks.</source><translation>DEM 解析度不足，無法呈現道路本身的路塹與路堤。</translation></message>
<message><source>The DEM is too noisy to show so flat a grade.</source><translation>DEM 的雜訊太大，無法分辨如此平緩的縱坡。</translation></message>
<message><source>The DEM lies up to {size} from the fitted profile. The profile here is not checked.</source><translation>DEM 與擬合縱斷面相差最多 {size}。此處的縱斷面未檢核。</translation></message>
<message><source>The DEM lies {gap} from the profile, so it is not used; check its height unit and datum.</source><translation>DEM 與縱斷面相差 {gap}，故不予採用；請檢查其高程單位與基準。</translation></message>
<message><source>The DEM scatters by {noise} about the road, which can hide a sharp crest or sag.</source><translation>DEM 相對於路面的誤差達 {noise}，可能掩蓋過急的凸型或凹型豎曲線。</translation></message>
<message><source>The DEM shows too little of a runoff to judge its length and its place.</source><translation>DEM 不足以判斷超高漸變段的長度與位置。</translation></message>
<message><source>The DEM shows too little of this road, outside its bridges and tunnels; review a longer stretch.</source><translation>扣除橋梁與隧道後，DEM 能呈現的路段太少；請檢核較長的路段。</translation></message>
<message><source>The DEM states no unit of height, so m is assumed; set its height unit if that is wrong.</source><translation>DEM 未載明高程單位，故假設為公尺；若有誤，請設定高程單位。</translation></message>
<message><source>The DEM steps by {size}, which no road does. The profile here is not checked.</source><translation>DEM 有 {size} 的落差，不可能是路面。此處縱斷面未檢核。</translation></message>
<message><source>The DEM {name} has no CRS; set it in the layer's properties.</source><translation>DEM {name} 沒有坐標系統；請在圖層屬性中設定。</translation></message>
<message><source>The DEM's CRS states depths, not heights. If its values are heights, set its height unit; if not, convert them to heights first.</source><translation>DEM 的 CRS 載明為深度而非高程。若其數值是高程，請設定高程單位；否則請先轉換為高程。</translation></message>
<message><source>The DEM's cells of {cell} are too coarse for this rule, which needs {needed} or less.</source><translation>DEM 的網格 {cell} 對此項目而言太粗，須在 {needed} 以下。</translation></message>
<message><source>The Z values are too far apart to show a sharp crest or sag.</source><translation>Z 值的間距過大，無法顯示過急的凸型或凹型豎曲線。</translation></message>
<message><source>The Z values scatter by {noise}, which can hide a sharp crest or sag.</source><translation>Z 值的誤差達 {noise}，可能掩蓋過急的凸型或凹型豎曲線。</translation></message>
<message><source>The band of the DEM states the unit "{stated}", which is not understood, so {unit} is assumed; set its height unit, or convert it, if that is wrong.</source><translation>DEM 波段載明的單位「{stated}」無法理解，因此假設為 {unit}；若有誤，請設定高程單位或先行轉換。</translation></message>
<message><source>The centreline has another CRS now; run the review again.</source><translation>中心線的坐標系統已變更；請重新執行檢核。</translation></message>
<message><source>The centreline has another source now; run the review again.</source><translation>中心線的資料來源已變更；請重新執行檢核。</translation></message>
<message><source>The centreline has been edited.</source><translation>中心線已被編輯。</translation></message>
<message><source>The centreline has no CRS; set the layer's CRS, or give it as CENTRELINE_CRS.</source><translation>中心線沒有坐標系統；請設定圖層的坐標系統，或以 CENTRELINE_CRS 指定。</translation></message>
<message><source>The centreline has no usable lines; choose a line layer with features.</source><translation>中心線沒有可用的線；請選擇含有圖徵的線圖層。</translation></message>
<message><source>The change in earthwork is not known, as there is no DEM that could be used.</source><translation>沒有可用的 DEM，無法得知土方的變化。</translation></message>
<message><source>The change that cures it would make a new failure.</source><translation>改善此項的變更會造成新的不符合項。</translation></message>
<message><source>The changes tried around here made a new failure at {chainage}: {finding}.</source><translation>在此附近嘗試的變更，於 {chainage} 造成新的不符合項：{finding}。</translation></message>
<message><source>The changes tried around here made the road run into itself at {chainage}.</source><translation>在此附近嘗試的變更，使路線於 {chainage} 與自身相交或重疊。</translation></message>
<message><source>The check is incomplete.</source><translation>檢核尚不完整。</translation></message>
<message><source>The chosen design speed is used, not the file's {stated}. To use the file's, choose From the file, or give no speed.</source><translation>採用所選的設計速率，而非檔案中的 {stated}。若要採用檔案的速率，請選擇「依檔案」，或不指定速率。</translation></message>
<message><source>The climb passes its critical length.</source><translation>上坡長度超過縱坡臨界長。</translation></message>
<message><source>The climb passes its limit length.</source><translation>上坡長度超過縱坡限制長。</translation></message>
<message><source>The column choice "{text}" is not understood; write it as B=station, with one of {options}.</source><translation>無法辨識欄位設定「{text}」；請寫成 B=station 的形式，並使用下列之一：{options}。</translation></message>
<message><source>The columns {headings} could mean the same; choose one, or rename the others.</source><translation>{headings} 各欄可能同義；請指定其一，或將其餘改名。</translation></message>
<message><source>The columns {headings} could mean the same; rename or remove all but one.</source><translation>{headings} 這些欄的意義可能相同；請只保留一欄，其餘更名或刪除。</translation></message>
<message><source>The corners of a junction can be seen only in a smooth DEM with cells of {cell} or less.</source><translation>須有網格不大於 {cell} 且平順的 DEM，才能看出交叉口的轉角。</translation></message>
<message><source>The crest limits sight to {length}</source><translation>凸型豎曲線使視距僅 {length}</translation></message>
<message><source>The crossfall and the radius are too uncertain to judge it everywhere.</source><translation>橫坡與半徑的不確定性過大，無法處處判定。</translation></message>
<message><source>The crossfall changes by {change} in {length}</source><translation>橫坡在 {length} 內變化 {change}</translation></message>
<message><source>The crossfall was measured on the DEM for {length}, typically to within {error}. Elsewhere it is not known.</source><translation>已由 DEM 量得 {length} 的橫坡，誤差一般在 {error} 以內。其餘路段不明。</translation></message>
<message><source>The crown is {crown}.</source><translation>路拱為 {crown}。</translation></message>
<message><source>The curve at line {line} is at an end of its profile, and is not used.</source><translation>第 {line} 行的豎曲線位於縱斷面端點，未採用。</translation></message>
<message><source>The curve needs a superelevation of {banking} at a junction</source><translation>交叉口處的曲線需超高 {banking}</translation></message>
<message><source>The curves at PIs {first} and {second} overlap by {length}; shorten one.</source><translation>第 {first} 與第 {second} 個 IP 的曲線重疊 {length}；請縮短其中之一。</translation></message>
<message><source>The curves at PVIs {first} and {second} overlap by {length}; shorten one.</source><translation>第 {first} 與第 {second} 個豎曲線交點的曲線重疊 {length}；請縮短其中之一。</translation></message>
<message><source>The curves here overlap by {length}; shorten one.</source><translation>此處的曲線重疊 {length}；請縮短其中之一。</translation></message>
<message><source>The dash in "{cell}" could be a minus or a hyphen; write the levels as EL=100.00 or EL=-100.00.</source><translation>「{cell}」中的短橫可能是負號，也可能是連接號；請將高程寫成 EL=100.00 或 EL=-100.00。</translation></message>
<message><source>The data do not allow it to be checked anywhere.</source><translation>全線資料皆不足以檢核本項。</translation></message>
<message><source>The data here do not allow this rule to be checked.</source><translation>此處的資料不足以檢核本項規定。</translation></message>
<message><source>The design has no profile here.</source><translation>設計在此處沒有縱斷面。</translation></message>
<message><source>The design is saved as {name}.</source><translation>設計已儲存為 {name}。</translation></message>
<message><source>The earlier review covers only part of this place.</source><translation>前次檢核只涵蓋此處的一部分。</translation></message>
<message><source>The earlier review did not check this here.</source><translation>前次在此處未檢核此項目。</translation></message>
<message><source>The earlier review has no road here.</source><translation>前次檢核在此處沒有路線。</translation></message>
<message><source>The exception "{remark}" ({route}, {chainage}, {title}) has lapsed. {why}</source><translation>例外「{remark}」（{route}，{chainage}，{title}）已失效。{why}</translation></message>
<message><source>The export stopped unexpectedly, and any earlier file is as it was. Try it from the Processing Toolbox.</source><translation>匯出意外中止，先前的檔案維持原狀。請改由處理工具箱執行。</translation></message>
<message><source>The file gives it a design speed of {speed}.</source><translation>檔案載明其設計速率為 {speed}。</translation></message>
<message><source>The file has no known CRS, so it is in local coordinates, in metres.</source><translation>檔案沒有可辨識的坐標系統，故採用局部坐標，單位為公尺。</translation></message>
<message><source>The file states no known unit of length; export it again with its Units.</source><translation>檔案未載明可辨識的長度單位；請重新匯出並包含 Units。</translation></message>
<message><source>The file states {stated}, but is read in the chosen {chosen}, with its numbers unchanged. Leave the CRS blank to use the file's.</source><translation>檔案載明 {stated}，但以所選的 {chosen} 讀取，數值不變。CRS 留空即採用檔案所載者。</translation></message>
<message><source>The findings are out of date. {reason}</source><translation>檢核結果已過時。{reason}</translation></message>
<message><source>The findings may be out of date. The layer has another filter now, so its edits count only once they are saved.</source><translation>檢核結果可能已過時。圖層的篩選條件已變更，其編輯須儲存後才會納入。</translation></message>
<message><source>The fitted curves now count as exact, so doubts may become failures.</source><translation>擬合的曲線自此視為精確值，原本不確定者可能成為不合格。</translation></message>
<message><source>The grade and the radius are too uncertain to judge the composite grade.</source><translation>縱坡與半徑的誤差過大，無法判定合成坡度。</translation></message>
<message><source>The grade up to this bridge is too near the limit to judge.</source><translation>此橋引道的縱坡度太接近限值，無法判定。</translation></message>
<message><source>The grades of this climb use {sum} of their limit lengths</source><translation>此連續坡各坡長與其縱坡限制長的比值總和為 {sum}</translation></message>
<message><source>The ground climbs {grade} for {length}</source><translation>地面以 {grade} 爬升 {length}</translation></message>
<message><source>The ground slopes {grade}</source><translation>地面坡度 {grade}</translation></message>
<message><source>The height of the eye or the object is not known.</source><translation>視點高或目標物高不明。</translation></message>
<message><source>The height unit must be auto, m, ft or us-ft.</source><translation>高程單位須為 auto、m、ft 或 us-ft。</translation></message>
<message><source>The heights could hide a short hump, which may be too steep or block the view. See where vertical curves are unchecked.</source><translation>高程資料可能掩蓋短的凸起，其坡度可能過陡或阻擋視線。請見豎曲線未檢核的路段。</translation></message>
<message><source>The heights do not show whether this curve is long enough.</source><translation>由高程無法判定此豎曲線是否夠長。</translation></message>
<message><source>The heights of a truck driver's eye and of the object are not known. Enter them as overrides.</source><translation>貨車駕駛人視點高與目標物高未知，請以自訂限值輸入。</translation></message>
<message><source>The heights of a truck driver's eye and of the object are not known. Enter them as the overrides truck_eye_m and truck_object_m.</source><translation>貨車駕駛人的視點高與目標物高未知。請以自訂限值 truck_eye_m 與 truck_object_m 輸入。</translation></message>
<message><source>The heights of its plan's points are not used; only a profile's are.</source><translation>平面各點的高程未採用；僅採用縱斷面的高程。</translation></message>
<message><source>The heights rise faster here than the fitted profile, and than the limit.</source><translation>此處高程的變化比擬合縱斷面更陡，且超過限值。</translation></message>
<message><source>The heights scatter too much to show how far headlights reach.</source><translation>高程過於離散，無法顯示車頭燈的照射距離。</translation></message>
<message><source>The heights show a sharper crest or sag here than the fitted profile has.</source><translation>高程顯示此處的凸型或凹型變化比擬合縱斷面更急。</translation></message>
<message><source>The junction control "{text}" is not known; use stop, yield, none or signals.</source><translation>無法辨識交叉口管制方式「{text}」；請使用 stop、yield、none 或 signals。</translation></message>
<message><source>The last edit is not saved. {reason}</source><translation>最後一次編輯尚未儲存。{reason}</translation></message>
<message><source>The later review covers only part of this place.</source><translation>本次檢核只涵蓋此處的一部分。</translation></message>
<message><source>The later review did not check that rule there. It is not closed.</source><translation>本次在該處未檢核該項目，不算結案。</translation></message>
<message><source>The later review has no road here.</source><translation>本次檢核在此處沒有路線。</translation></message>
<message><source>The later review has no side road here.</source><translation>本次檢核在此處沒有相交道路。</translation></message>
<message><source>The later review used another speed, standard or limit there. It is not closed.</source><translation>本次在該處採用不同的設計速率、規範或限值，不算結案。</translation></message>
<message><source>The later road is one-way here.</source><translation>本次檢核的道路在此為單行。</translation></message>
<message><source>The layer for {parameter} cannot be opened; check its path.</source><translation>無法開啟 {parameter} 的圖層；請檢查路徑。</translation></message>
<message><source>The layer has no field {name}; choose one of {options}.</source><translation>圖層沒有 {name} 欄位；請從 {options} 中選擇。</translation></message>
<message><source>The line does not show the ends of this arc well enough to judge its superelevation there.</source><translation>由此線形無法確定圓曲線的起訖點，故無法判斷該處的超高。</translation></message>
<message><source>The line does not show well enough where this curve ends.</source><translation>由此線形無法確定此曲線的起訖點。</translation></message>
<message><source>The line has moved by {shift}.</source><translation>路線已偏移 {shift}。</translation></message>
<message><source>The line has no Z values for a design profile; give a 3D line or a profile table, or set the profile to existing.</source><translation>此線沒有可作為設計縱斷面的 Z 值；請提供 3D 線或縱斷面表，或將縱斷面設為既有道路。</translation></message>
<message><source>The line of {name} has been edited since its review; review the alignments layer again first.</source><translation>{name} 的線在檢核後已被編輯；請先重新檢核 alignments 圖層。</translation></message>
<message><source>The line runs up to {size} beside the road. Grades are taken from the road; curves and sight are not checked.</source><translation>此線偏離道路達 {size}。縱坡度取自實際道路；豎曲線與視距未檢核。</translation></message>
<message><source>The line scatters by {noise}, too much to show where curves and spirals begin.</source><translation>此線的點位誤差達 {noise}，無法分辨曲線與緩和曲線的起訖。</translation></message>
<message><source>The line scatters by {noise}, which could hide a short, sharp bend.</source><translation>此線的點位誤差達 {noise}，可能掩蓋短而急的彎道。</translation></message>
<message><source>The line states no unit for Z, so {unit} is assumed; set the unit of Z if that is wrong.</source><translation>線形未註明 Z 值的單位，故假設為 {unit}；若不正確，請設定 Z 值的單位。</translation></message>
<message><source>The line turns {angle} here, with too few vertices to give a radius.</source><translation>此線在此轉向 {angle}，但頂點太少，無法求得半徑。</translation></message>
<message><source>The line's M values are not used. If they are its chainage, choose to take chainage from M values.</source><translation>未使用線形的 M 值。若其為樁號，請勾選「以 M 值為樁號」。</translation></message>
<message><source>The lines pass the limit of {length} or {vertices} vertices; select fewer, or check the layer's CRS.</source><translation>線條超過 {length} 或 {vertices} 個頂點的上限；請減少選取，或檢查圖層的坐標系統。</translation></message>
<message><source>The maximum grade differs from the one among the overridden limits; clear one.</source><translation>最大縱坡度與自訂限值中的不同；請清除其中之一。</translation></message>
<message><source>The mended review would replace the one it comes from; choose another name.</source><translation>修正後的檢核會覆寫原檢核；請另選檔名。</translation></message>
<message><source>The network, by worst severity</source><translation>路網圖（依最嚴重程度著色）</translation></message>
<message><source>The output must be a GeoPackage; end its name in .gpkg.</source><translation>輸出須為 GeoPackage；檔名請以 .gpkg 結尾。</translation></message>
<message><source>The output would replace the centreline's own file; choose another name.</source><translation>輸出會取代中心線本身的檔案；請另取檔名。</translation></message>
<message><source>The output would replace the layer {table}, which is an input; choose another name.</source><translation>輸出會取代作為輸入的圖層 {table}；請改用其他名稱。</translation></message>
<message><source>The output's name is too long or has a control character; choose another.</source><translation>輸出檔的名稱過長或含有控制字元；請另選名稱。</translation></message>
<message><source>The override "{text}" is not understood; write it as max_grade_pct=7.</source><translation>無法理解自訂限值「{text}」；請寫成 max_grade_pct=7。</translation></message>
<message><source>The parts to mend must be both, plan or profile.</source><translation>修正範圍須為 both、plan 或 profile。</translation></message>
<message><source>The plan has been changed here since its superelevation was given.</source><translation>此處的平面線形在給定超高之後已有變更。</translation></message>
<message><source>The profile and the DEM differ as feet do from metres, so the DEM is not used, and the grades may be wrong by that factor. Set the unit of Z, or of the DEM's heights.</source><translation>縱斷面與 DEM 的高程相差英尺與公尺的倍數，故不採用 DEM，坡度也可能差此倍數。請設定 Z 值或 DEM 的高程單位。</translation></message>
<message><source>The profile is carried across this bridge or tunnel. Its curves and sight are not checked.</source><translation>縱斷面以兩端推估通過此橋梁或隧道。其豎曲線與視距未檢核。</translation></message>
<message><source>The profile is fitted to the DEM (existing), taken from Z values, a PVI table or an imported LandXML file (design), or laid over the ground with the least earthwork (proposed).</source><translation>縱坡線可由 DEM 擬合（existing），取自 Z 值、豎曲線交點表或匯入的 LandXML 檔案（design），或以最少土方依地面研擬（proposed）。</translation></message>
<message><source>The profile is the line's own if it has one, and is otherwise proposed from the DEM. The result is a review with an alignments layer. Your own layer is not changed.</source><translation>線條若有自己的縱斷面即予採用，否則依 DEM 研擬。結果是一份含 alignments 圖層的檢核。您的圖層不會被更動。</translation></message>
<message><source>The profile keeps about {gap} from the DEM, so what rests on the ground is in doubt.</source><translation>縱斷面與 DEM 始終相差約 {gap}，凡依據地面的結果均有疑義。</translation></message>
<message><source>The profile lies about {gap} above the DEM all along, so they may be on different vertical datums, as GPS and levelled heights are. Sight is checked with the DEM raised to meet it. Fills, bridges and earthwork hold only if the datums agree.</source><translation>縱斷面全線高出 DEM 約 {gap}，兩者的高程基準可能不同，例如橢球高與正高。視距是將 DEM 抬高至縱斷面後檢核的。填方、橋梁與土方僅在基準一致時成立。</translation></message>
<message><source>The profile lies about {gap} below the DEM all along, so they may be on different vertical datums, as GPS and levelled heights are. Sight, cuts, tunnels and earthwork hold only if the datums agree.</source><translation>縱斷面全線低於 DEM 約 {gap}，兩者的高程基準可能不同，例如橢球高與正高。視距、挖方、隧道與土方僅在基準一致時成立。</translation></message>
<message><source>The profile misses a control height by {miss}, {along} from its start. Only a proposed profile is drawn through control heights; propose one, or edit this one.</source><translation>縱斷面與一控制高程相差 {miss}（距起點 {along}）。只有研擬的縱斷面會通過控制高程；請重新研擬，或編輯此縱斷面。</translation></message>
<message><source>The profile must be existing, design or proposed.</source><translation>縱斷面須為 existing、design 或 proposed。</translation></message>
<message><source>The profile runs from {first} to {last} along route {name}, which is {length} long; check the start chainage, and the unit and form of the stations.</source><translation>縱斷面位於路線 {name} 的 {first} 至 {last}，而路線長 {length}；請檢查起點樁號，以及樁號的單位與寫法。</translation></message>
<message><source>The profile table has no rows for this route; check its name.</source><translation>縱斷面表中沒有這條路線的資料；請檢查路線名稱。</translation></message>
<message><source>The profile table has rows only for {names}; check the route's name.</source><translation>縱斷面表只有 {names} 的資料；請檢查路線名稱。</translation></message>
<message><source>The profile's stations lie outside the route; check the start chainage.</source><translation>縱斷面的樁號在路線範圍之外；請檢查起點樁號。</translation></message>
<message><source>The project's datum transformation cannot be run ({reason}); install its grid, or choose another under Project Properties, Transformations.</source><translation>無法執行專案的基準轉換（{reason}）；請安裝其網格檔，或在「專案屬性」的「轉換」中另選一種。</translation></message>
<message><source>The result is a review of the routes, ranked. Its alignments layer can be edited and reviewed like any line.</source><translation>結果是各路線的檢核與排名。其線形圖層可如一般的線加以編輯與檢核。</translation></message>
<message><source>The review given as the later was made first; check their order.</source><translation>指定為本次的檢核反而較早完成，請確認先後順序。</translation></message>
<message><source>The review has no ground.</source><translation>此檢核沒有地面資料。</translation></message>
<message><source>The review is being updated; try again when that is done.</source><translation>檢核結果更新中；請於完成後再試。</translation></message>
<message><source>The road bends sharply here, where it goes on as another route.</source><translation>道路在此接續另一條路線，且線形急遽轉折。</translation></message>
<message><source>The road class has no design speed of {speed}, so that stretch is checked for every class that has.</source><translation>此道路等級沒有 {speed} 的設計速率，該路段改依所有具此速率的等級檢核。</translation></message>
<message><source>The road falls outwards on this curve by {rate}, more than a crown</source><translation>此曲線路面向外側傾斜 {rate}，大於路拱</translation></message>
<message><source>The road falls outwards on this curve, at a superelevation of {rate}</source><translation>路面在此曲線向外側傾斜，超高為 {rate}</translation></message>
<message><source>The road has changed there, and now passes the same rule on the same terms.</source><translation>該處道路已修改，並在相同條件下符合同一項目。</translation></message>
<message><source>The road is drawn level, as its crossfall is not known.</source><translation>橫坡未知，路面以水平繪製。</translation></message>
<message><source>The road is only fitted to the DEM, so it may lie off the ground.</source><translation>路面僅由 DEM 擬合而得，可能高於或低於原地面線。</translation></message>
<message><source>The road lacks the capacity for its traffic.</source><translation>道路容量不足以負荷其交通量。</translation></message>
<message><source>The road's height is not known here.</source><translation>此處的路面高程不明。</translation></message>
<message><source>The road's levels under a structure or a tunnel's roof are not known.</source><translation>構造物或隧道頂下方的路面高程不明。</translation></message>
<message><source>The road's own surface limits sight to {length}</source><translation>路面本身使視距僅 {length}</translation></message>
<message><source>The roadside limits sight to {length}</source><translation>路側障礙使視距僅 {length}</translation></message>
<message><source>The route crosses itself here. The headroom and the flyover are not checked.</source><translation>路線在此與自身交叉，淨高及跨越橋未檢核。</translation></message>
<message><source>The route ends on this bridge or tunnel, so its grade is only carried on, and not checked.</source><translation>路線止於此橋梁或隧道，其縱坡度僅為延伸推估，未檢核。</translation></message>
<message><source>The route ends within a junction's sight triangle.</source><translation>路線在交叉口的視界三角形內終止。</translation></message>
<message><source>The route ends within this curve, so the rest of it is not known.</source><translation>路線止於此曲線內，其餘部分不明。</translation></message>
<message><source>The route starts too near this point.</source><translation>路線起點離此點太近。</translation></message>
<message><source>The rule was checked only in part.</source><translation>此項目僅部分檢核。</translation></message>
<message><source>The rule was not applied.</source><translation>未套用此項目。</translation></message>
<message><source>The runoff is {length} long</source><translation>超高漸變段長 {length}</translation></message>
<message><source>The same</source><translation>不變</translation></message>
<message><source>The search reached its limit first; mend the result again, or edit it by hand.</source><translation>搜尋已先達上限；請對結果再修正一次，或手動編輯。</translation></message>
<message><source>The selected lines have changed; select the road, and run the review again.</source><translation>選取的線已變更；請選取道路後重新執行檢核。</translation></message>
<message><source>The sight line crosses a stretch where the road's surface is not known.</source><translation>視線經過路面高程不明的路段。</translation></message>
<message><source>The sight line leaves the roadbed in a tunnel, whose walls are not known.</source><translation>視線在隧道內越出路基，而側壁位置不明。</translation></message>
<message><source>The sight line leaves the roadbed, over ground that is not known.</source><translation>視線越出路基，經過地形不明的區域。</translation></message>
<message><source>The sight line passes where the surface model gives no elevations.</source><translation>視線經過數值地表模型沒有高程的區域。</translation></message>
<message><source>The speed "{text}" is checked as {speed}.</source><translation>速率「{text}」以 {speed} 檢核。</translation></message>
<message><source>The speed "{text}" is not a number, so the usual design speed applies there.</source><translation>速率「{text}」不是數字，該處採用一般的設計速率。</translation></message>
<message><source>The spirals of a reverse curve have parameters in a ratio of {ratio}</source><translation>反向曲線兩緩和曲線的參數比值 {ratio}</translation></message>
<message><source>The standard gives no heights for sight under a structure; enter overhead_eye_m and overhead_object_m as overrides.</source><translation>規範未提供構造物下方視距所用的高度；請以覆寫值輸入 overhead_eye_m 與 overhead_object_m。</translation></message>
<message><source>The standard gives no heights for sight under a structure; enter those of the eye and the object as overrides.</source><translation>規範未規定構造物下方視距所用的高度；請以自訂限值輸入視點高與目標物高。</translation></message>
<message><source>The standard gives no rate of superelevation.</source><translation>規範未給定超高率。</translation></message>
<message><source>The standard has no design speed for the file's {stated}, so it is not used.</source><translation>規範沒有對應檔案所載 {stated} 的設計速率，故未採用。</translation></message>
<message><source>The standard's superelevation by radius was not found, so its runoff is unknown.</source><translation>查無本規範各半徑之超高率，故超高漸變段長度未知。</translation></message>
<message><source>The start and the end must be {least} to {most} apart.</source><translation>起點與終點須相距 {least} 至 {most}。</translation></message>
<message><source>The start chainage "{text}" is not understood; write it as 3K+250 or 3250.</source><translation>無法理解起點樁號「{text}」；請寫成 3K+250 或 3250。</translation></message>
<message><source>The start or the end lies in an area to avoid; move one of them.</source><translation>起點或終點位於迴避區內；請移動該點或迴避區。</translation></message>
<message><source>The station equation at line {line} lies off the alignment, and is not used.</source><translation>第 {line} 行的斷鏈不在路線上，未採用。</translation></message>
<message><source>The station or the elevation is missing; fill it in.</source><translation>缺少樁號或高程；請填入。</translation></message>
<message><source>The stations of its {element} are taken to follow the station equations.</source><translation>其 {element} 的樁號視為已計入斷鏈。</translation></message>
<message><source>The stations of its {element} are taken to run on through the station equations; check them.</source><translation>其 {element} 的樁號視為不計斷鏈的連續樁號；請檢查。</translation></message>
<message><source>The stations of {name} lie outside the route; check the start chainage.</source><translation>{name} 的樁號在路線之外；請檢查起點樁號。</translation></message>
<message><source>The stopping sight distance is not known.</source><translation>停車視距不明。</translation></message>
<message><source>The stretch that replaces this place has no such finding.</source><translation>取代此處的路段沒有這項缺失。</translation></message>
<message><source>The superelevation is not known all along the route.</source><translation>並非全線的超高均為已知。</translation></message>
<message><source>The superelevation is {rate}</source><translation>超高為 {rate}</translation></message>
<message><source>The surface model</source><translation>數值地表模型</translation></message>
<message><source>The surface model does not match the DEM, so sight beside the road is not checked. If it holds heights above the ground, add the DEM to it; or else check its height unit and datum.</source><translation>數值地表模型與 DEM 不符，因此未檢核路側視距。若其數值為離地高度，請加上 DEM；否則請確認其高程單位與基準。</translation></message>
<message><source>The surface model is not used, as there is no DEM fine enough for sight.</source><translation>沒有足以檢核視距的精細 DEM，因此未使用數值地表模型。</translation></message>
<message><source>The surface model lacks heights beside {length} of the route. Sight lines that pass there are not checked.</source><translation>路線有 {length} 的路側缺少數值地表模型高程，經過該處的視線未檢核。</translation></message>
<message><source>The table of PIs has rows only for {names}; check the route's name.</source><translation>IP 表只有 {names} 的資料列；請檢查路線名稱。</translation></message>
<message><source>The tunnel's headroom is not known; enter it with the cross-section.</source><translation>隧道淨高不明；請於橫斷面設定中輸入。</translation></message>
<message><source>The tunnel's wall limits sight to {length}</source><translation>隧道側壁使視距僅 {length}</translation></message>
<message><source>The two reviews have no road in common: their lines nowhere run within {reach} of each other. Check the files, and the CRS of each.</source><translation>兩次檢核沒有共同的路段：兩者的路線處處相距超過 {reach}。請確認檔案及各自的坐標系統。</translation></message>
<message><source>The update was stopped.</source><translation>更新已停止。</translation></message>
<message><source>The view is blocked by {things} from {start} to {end}. Flatten the crest, which with what is beside it stands up to {depth} too high, or move the junction.</source><translation>視線在 {start} 至 {end} 被{things}遮擋。凸形豎曲線連同路側最多高出 {depth}，請將其放緩，或移設交叉口。</translation></message>
<message><source>The view is blocked by {things} {side}, from {start} to {end}. Clear it back to {width} from the centreline, or lower it by up to {depth}, to an elevation of {elevation}.</source><translation>視線在 {start} 至 {end} 被{side}的{things}遮擋。請清除至距中心線 {width} 處，或最多降低 {depth}，至高程 {elevation}。</translation></message>
<message><source>The {element} at line {line} gives only points, so its curves are fitted to them.</source><translation>第 {line} 行的 {element} 只有點位，其曲線係依點位擬合。</translation></message>
<message><source>The {element} at line {line} has no usable {what}; mend it, or export the file again.</source><translation>第 {line} 行的 {element} 沒有可用的 {what}；請修正或重新匯出。</translation></message>
<message><source>The {element} at line {line} is not supported; export it as lines, arcs and spirals.</source><translation>不支援第 {line} 行的 {element}；請改以直線、圓曲線與緩和曲線匯出。</translation></message>
<message><source>The {element} at line {line} misses its own end by {length}; check it.</source><translation>第 {line} 行的 {element} 與其終點相差 {length}；請檢查。</translation></message>
<message><source>The {element} at line {line} states a length of {stated}, but its geometry gives {length}, which is used; check that nothing is missing.</source><translation>第 {line} 行的 {element} 載明長度 {stated}，但其幾何為 {length}，已採用後者；請檢查有無缺漏。</translation></message>
<message><source>The {kind} spiral at line {line} is not supported, and is read as a clothoid.</source><translation>不支援第 {line} 行的 {kind} 緩和曲線，已視為克羅梭曲線讀入。</translation></message>
<message><source>There is no standard {name}; give a YAML file, or one of {options}.</source><translation>沒有名為 {name} 的規範；請提供 YAML 檔案，或從 {options} 中選擇。</translation></message>
<message><source>There is no way from {source} to {target}; give both layers a known CRS.</source><translation>無法由 {source} 轉換至 {target}；請為兩個圖層指定已知的坐標系統。</translation></message>
<message><source>These curves are only fitted to the centreline, each on its own: do not set out from them. The exported PIs are adjusted to join up, and so differ.</source><translation>這些曲線僅是逐一擬合中心線所得，不可據以放樣。匯出的 IP 經調整以相互銜接，因此數值不同。</translation></message>
<message><source>These curves are only fitted to the heights: do not set out from them.</source><translation>這些曲線僅是擬合高程所得，不可據以放樣。</translation></message>
<message><source>These overhead structures cross no route, and are not used: {names}.</source><translation>下列跨越構造物未跨越任何路線，未予採用：{names}。</translation></message>
<message><source>These parts of it are not used: {parts}.</source><translation>未使用下列內容：{parts}。</translation></message>
<message><source>These parts of the file are not used: {parts}.</source><translation>檔案的這些部分未採用：{parts}。</translation></message>
<message><source>These values of {name} are unclear or unlikely, and are not used: {values}.</source><translation>{name} 的下列值不明確或不合理，未予採用：{values}。</translation></message>
<message><source>They were made by different versions of the plugin, whose checks may differ.</source><translation>兩者由不同版本的外掛程式產生，檢核方法可能不同。</translation></message>
<message><source>This climb begins on another line. Counted from there, it may break the limit.</source><translation>此上坡始於另一條線。若自該處起算，可能超過限制。</translation></message>
<message><source>This climb goes on along another line. Counted to there, it may break the limit.</source><translation>此上坡沿另一條線繼續；合併計算可能超過限制。</translation></message>
<message><source>This climb is too near the limit for the data to judge.</source><translation>此爬坡太接近限值，資料不足以判定。</translation></message>
<message><source>This end of a curve lies {gap} off the grade between the PVIs, which is used; check the elevations.</source><translation>此曲線端點偏離變坡點間的坡度線 {gap}，已採用坡度線；請檢查高程。</translation></message>
<message><source>This grade is too flat for a cut, and the DEM does not show the roadside.</source><translation>此縱坡對路塹而言過於平緩，且 DEM 未涵蓋路側。</translation></message>
<message><source>This grade is too near the least allowed for the data to judge.</source><translation>此縱坡太接近最小值，資料不足以判定。</translation></message>
<message><source>This grade is too near the least length for the data to judge.</source><translation>此坡段太接近最短坡長，資料不足以判定。</translation></message>
<message><source>This junction has no stop sign, and only the view from a stop has figures.</source><translation>此交叉口無「停」標誌，而規範僅有停車後視距的數值。</translation></message>
<message><source>This line is a sketch: its corners have no curves, and will not pass.</source><translation>這條線是草圖：轉角沒有曲線，無法通過檢核。</translation></message>
<message><source>This rise needs at least {length} more road: no rise of {rise} or more may average over {grade}.</source><translation>此高差至少需再展線 {length}：高差達 {rise} 的任一路段，平均縱坡不得超過 {grade}。</translation></message>
<message><source>This rise needs {length} more road, with no grade over {grade}.</source><translation>此高差需再展線 {length}，且各縱坡不超過 {grade}。</translation></message>
<message><source>This rise needs {length} more road.</source><translation>此高差需再展線 {length}。</translation></message>
<message><source>This standard has no maximum grade; enter one as the override max_grade_pct.</source><translation>此規範沒有最大縱坡度；請在自訂限值中輸入 max_grade_pct。</translation></message>
<message><source>Tiles of the mosaic are missing, so it has no heights there: {count} ({names}). Restore them, or build the mosaic again.</source><translation>鑲嵌圖缺少圖幅，該處沒有高程：{count} 幅（{names}）。請還原圖幅，或重建鑲嵌圖。</translation></message>
<message><source>Time</source><translation>時間</translation></message>
<message><source>Time added for each further lane</source><translation>每增一車道增加之時間</translation></message>
<message><source>Time added per 1 % of upgrade, other moves</source><translation>其他行向每 1 % 上坡增加之時間</translation></message>
<message><source>Time added per 1 % of upgrade, turning across traffic</source><translation>穿越車流轉向時每 1 % 上坡增加之時間</translation></message>
<message><source>Time gap to cross from a stop</source><translation>停止後直行穿越之間距時間</translation></message>
<message><source>Time gap to join the near lane from a stop</source><translation>停止後轉入近側車道之間距時間</translation></message>
<message><source>Time gap to turn across traffic from a stop</source><translation>停止後穿越車流轉向之間距時間</translation></message>
<message><source>Time gap to turn off the major road</source><translation>由幹道轉出之間距時間</translation></message>
<message><source>To</source><translation>終點</translation></message>
<message><source>To keep a control height.</source><translation>為維持控制高程。</translation></message>
<message><source>To make room, the curves at these PIs are now smaller: {numbers}.</source><translation>為騰出空間，下列 IP 的曲線已縮小：{numbers}。</translation></message>
<message><source>To propose a profile, choose a DEM and no table of PVIs.</source><translation>若要研擬縱斷面，請選擇 DEM，且不要提供豎曲線交點表。</translation></message>
<message><source>Too much of the runoff lies on the arc, whose end is banked at only {rate}</source><translation>超高漸變段位於圓曲線上的部分過多，圓曲線端點的超高僅 {rate}</translation></message>
<message><source>Totals by rule</source><translation>各檢核項目統計</translation></message>
<message><source>Traffic</source><translation>交通量</translation></message>
<message><source>Traffic is one-way.</source><translation>車流為單行。</translation></message>
<message><source>Traffic keeps to the left</source><translation>靠左行駛</translation></message>
<message><source>Travel time of a spiral</source><translation>緩和曲線行駛時間</translation></message>
<message><source>Truck driver's eye height</source><translation>貨車駕駛人視點高</translation></message>
<message><source>Truck flow that warrants a climbing lane</source><translation>應設爬坡車道之貨車交通量</translation></message>
<message><source>Truck speed</source><translation>載重車輛速率</translation></message>
<message><source>Truck stopping sight distance</source><translation>貨車停車視距</translation></message>
<message><source>Truck time, forward</source><translation>載重車輛時間（順樁）</translation></message>
<message><source>Truck time, reverse</source><translation>載重車輛時間（逆樁）</translation></message>
<message><source>Truck's loss of speed</source><translation>貨車速差</translation></message>
<message><source>Truck's power for its weight</source><translation>貨車單位重量功率</translation></message>
<message><source>Truck, forward</source><translation>載重車輛（順樁）</translation></message>
<message><source>Truck, reverse</source><translation>載重車輛（逆樁）</translation></message>
<message><source>Trucks fall below the minimum speed limit.</source><translation>載重車輛速率低於最低速限。</translation></message>
<message><source>Trucks slow down, and the traffic is heavy enough.</source><translation>載重車輛明顯減速，且交通量達設置門檻。</translation></message>
<message><source>Tunnel</source><translation>隧道</translation></message>
<message><source>Tunnel field</source><translation>隧道欄位</translation></message>
<message><source>Tunnel length below which its grade is free</source><translation>縱坡不受限之隧道長度上限</translation></message>
<message><source>Tunnels</source><translation>隧道</translation></message>
<message><source>Turn</source><translation>轉向</translation></message>
<message><source>Turn it from {crossfall} one way to as much the other within {length}.</source><translation>請在 {length} 內由一側的 {crossfall} 漸變至另一側的相同橫坡。</translation></message>
<message><source>Turns a saved review into a report or an annotated file. The extension of the output picks the format: PDF, HTML, XLSX, CSV, KML, DXF, or XML for LandXML.</source><translation>將檢核檔轉為報告或附註記的檔案。格式由輸出的副檔名決定：PDF、HTML、XLSX、CSV、KML、DXF，或代表 LandXML 的 XML。</translation></message>
<message><source>Two PIs lie at one place; move or delete one.</source><translation>兩個 IP 位於同一處；請移動或刪除其一。</translation></message>
<message><source>Type in the last column. Your limit holds at every design speed.</source><translation>請於最後一欄輸入。自訂限值適用於所有設計速率。</translation></message>
<message><source>US survey ft</source><translation>美國測量英尺</translation></message>
<message><source>Uncertain</source><translation>不確定</translation></message>
<message><source>Unchecked</source><translation>未檢核</translation></message>
<message><source>Unchecked all along</source><translation>全線未檢核</translation></message>
<message><source>Unchecked stretches</source><translation>未檢核路段</translation></message>
<message><source>Undo</source><translation>復原</translation></message>
<message><source>Unit</source><translation>單位</translation></message>
<message><source>Unit of the DEM's heights</source><translation>DEM 的高程單位</translation></message>
<message><source>Unit of the line's Z values</source><translation>線形 Z 值的單位</translation></message>
<message><source>Update</source><translation>更新</translation></message>
<message><source>Updating the review</source><translation>正在更新檢核結果</translation></message>
<message><source>Upward angle of the headlight beam</source><translation>車燈光束仰角</translation></message>
<message><source>Urban, manoeuvre</source><translation>市區，變換車道</translation></message>
<message><source>Urban, stop</source><translation>市區，停車</translation></message>
<message><source>Use a finer DEM.</source><translation>請改用較精細的 DEM。</translation></message>
<message><source>Use a more exact centreline.</source><translation>請改用更精確的中心線。</translation></message>
<message><source>Use of compound curves</source><translation>複曲線的採用</translation></message>
<message><source>Use one radius, or put spirals between the arcs.</source><translation>改用單一半徑，或在圓曲線間加設緩和曲線。</translation></message>
<message><source>Value</source><translation>數值</translation></message>
<message><source>Vehicle coefficient X, for widening</source><translation>加寬之車輛尺寸係數 X</translation></message>
<message><source>Vehicle coefficient Y, for widening</source><translation>加寬之車輛尺寸係數 Y</translation></message>
<message><source>Vehicles a day, both ways</source><translation>雙向平均每日交通量</translation></message>
<message><source>Verdict</source><translation>結論</translation></message>
<message><source>Vertical curve</source><translation>豎曲線</translation></message>
<message><source>Vertical curves</source><translation>豎曲線</translation></message>
<message><source>Vertical curves: {route}</source><translation>豎曲線表：{route}</translation></message>
<message><source>Vertices left out, as double clicks or as lying on a straight: {count}.</source><translation>因重複點擊或位於直線上而略去的頂點：{count} 個。</translation></message>
<message><source>Warning</source><translation>警告</translation></message>
<message><source>Warnings</source><translation>警告</translation></message>
<message><source>Warnings: {warnings}. Accepted exceptions: {accepted}. Unchecked stretches: {unchecked}. Rules not checked in full: {skipped}.</source><translation>警告 {warnings} 處，核准例外 {accepted} 處，未檢核路段 {unchecked} 處，未完整檢核的項目 {skipped} 項。</translation></message>
<message><source>Warranted</source><translation>應設置</translation></message>
<message><source>Weight of cost</source><translation>工程費的權重</translation></message>
<message><source>Weight of length</source><translation>長度的權重</translation></message>
<message><source>Weight of travel time</source><translation>行駛時間的權重</translation></message>
<message><source>Weight of warnings</source><translation>警告的權重</translation></message>
<message><source>Weights:</source><translation>權重：</translation></message>
<message><source>What is overhead limits a truck driver's sight to {length}</source><translation>上方構造物使貨車駕駛人的視距僅 {length}</translation></message>
<message><source>What is unchecked along a whole route is under “{heading}”.</source><translation>全線未檢核的項目見「{heading}」。</translation></message>
<message><source>What was checked, and what was not</source><translation>已檢核與未檢核的項目</translation></message>
<message><source>What was not checked</source><translation>未檢核的項目</translation></message>
<message><source>Where a crown will do, the crossfall is {crossfall}</source><translation>可採正常路拱之處，橫坡為 {crossfall}</translation></message>
<message><source>Where one direction has more lanes, the line is still taken as the middle of the road, with half of the lanes on each side.</source><translation>單一方向車道較多之處，仍以該線為道路中央，兩側各有一半車道。</translation></message>
<message><source>Where sight is blocked</source><translation>視線受阻處</translation></message>
<message><source>Where the crossfall passes through level, the edge rises at only {gradient}</source><translation>橫坡經過水平處的超高漸變率僅 {gradient}</translation></message>
<message><source>Where the design gives no crossfall, it was measured on the DEM for {length}, typically to within {error}.</source><translation>設計未給橫坡之處，有 {length} 由 DEM 量測，誤差一般在 {error} 以內。</translation></message>
<message><source>Where the file gives {stated}, it is checked at {speed}.</source><translation>檔案載明 {stated} 的路段，以 {speed} 檢核。</translation></message>
<message><source>Where the view is not known, it does not count towards the passing share.</source><translation>視距不明的路段不計入具超車視距比例。</translation></message>
<message><source>Why are all the open findings of site {site} accepted ({numbers})?</source><translation>核准問題路段 {site} 所有未結檢核結果（{numbers}）的理由？</translation></message>
<message><source>Why is finding {number} accepted?</source><translation>核准第 {number} 號結果為例外的理由？</translation></message>
<message><source>Why it lapsed</source><translation>失效原因</translation></message>
<message><source>Why rules were not checked</source><translation>未檢核的原因</translation></message>
<message><source>Why?</source><translation>原因</translation></message>
<message><source>Widen the median, to leave {width} from the middle of the nearest lane to the barrier.</source><translation>請加寬中央分隔帶，使最近車道的中心至護欄有 {width}。</translation></message>
<message><source>Widening</source><translation>加寬</translation></message>
<message><source>Widening by radius</source><translation>各半徑之加寬</translation></message>
<message><source>Width added in the runoff formula</source><translation>超高漸變公式之附加寬度</translation></message>
<message><source>Width of median that counts as a lane</source><translation>折算一車道之分隔帶寬度</translation></message>
<message><source>Width of the design vehicle</source><translation>設計車輛寬度</translation></message>
<message><source>Widths with no unit are read as feet, as the standard has them.</source><translation>未註明單位的寬度依規範的單位讀為英尺。</translation></message>
<message><source>Widths with no unit are read as metres, as OpenStreetMap has them.</source><translation>未註明單位的寬度依 OpenStreetMap 的慣例讀為公尺。</translation></message>
<message><source>Widths with no unit are read as metres.</source><translation>未註明單位的寬度讀為公尺。</translation></message>
<message><source>Widths, slopes and depths must be above zero.</source><translation>寬度、坡度與深度須大於零。</translation></message>
<message><source>With no DEM and no heights, it has a plan alone; give a DEM for a profile.</source><translation>沒有 DEM 也沒有高程，因此只有平面線形；提供 DEM 即可得到縱斷面。</translation></message>
<message><source>With warnings</source><translation>警告長度</translation></message>
<message><source>Withdraw</source><translation>撤回</translation></message>
<message><source>Without a DEM, the cuts are not known.</source><translation>沒有 DEM，無從得知路塹位置。</translation></message>
<message><source>Worse</source><translation>惡化</translation></message>
<message><source>Worst sites</source><translation>最嚴重的問題路段</translation></message>
<message><source>Your limit</source><translation>自訂限值</translation></message>
<message><source>Your own standard</source><translation>自訂規範</translation></message>
<message><source>Your values in {columns} of the table {table} would be lost, as their rows have changed; copy the layer and remove those columns, or choose another name for the output.</source><translation>資料表 {table} 的資料列已改變，您在 {columns} 填寫的值將會遺失；請複製該圖層並移除這些欄位，或改用其他輸出名稱。</translation></message>
<message><source>Z is missing, or is a stray 0, along {length}. The profile there is not checked.</source><translation>有 {length} 的 Z 值缺漏或誤為 0，該處的縱斷面未檢核。</translation></message>
<message><source>Z is {height} at every vertex, as on a 2D line drawn at an elevation, so the road is checked as level. Unless it is, its grades, vertical curves and sight are not checked; give it a profile.</source><translation>每個頂點的 Z 值都是 {height}，如同帶有高程的 2D 線，因此道路以水平檢核。若實際並非水平，則縱坡、豎曲線與視距均未經檢核；請提供縱斷面。</translation></message>
<message><source>a version that may differ</source><translation>內容可能不同的版本</translation></message>
<message><source>all the same</source><translation>全部相同</translation></message>
<message><source>an obstacle</source><translation>障礙物</translation></message>
<message><source>as in the standard</source><translation>依規範</translation></message>
<message><source>climate</source><translation>氣候</translation></message>
<message><source>comparative cost</source><translation>概估工程費</translation></message>
<message><source>curve data</source><translation>曲線要素</translation></message>
<message><source>curve length</source><translation>曲線長</translation></message>
<message><source>curve's end</source><translation>曲線終點</translation></message>
<message><source>curve's start</source><translation>曲線起點</translation></message>
<message><source>cut {cut}, fill {fill}, cost {cost}</source><translation>挖方 {cut}，填方 {fill}，工程費 {cost}</translation></message>
<message><source>decision sight case</source><translation>應變視距狀況</translation></message>
<message><source>degrees</source><translation>度</translation></message>
<message><source>design speed</source><translation>設計速率</translation></message>
<message><source>design vehicle</source><translation>設計車種</translation></message>
<message><source>direction of chainage</source><translation>樁號方向</translation></message>
<message><source>distance from the start</source><translation>距起點距離</translation></message>
<message><source>easting</source><translation>東坐標</translation></message>
<message><source>elevation</source><translation>高程</translation></message>
<message><source>entry spiral</source><translation>前緩和曲線</translation></message>
<message><source>exit spiral</source><translation>後緩和曲線</translation></message>
<message><source>findings of {route} were added, removed or changed</source><translation>{route} 的檢核結果有增刪或變更</translation></message>
<message><source>fractions, so that 0.02 is 2 %</source><translation>小數，即 0.02 為 2 %</translation></message>
<message><source>given</source><translation>有提供</translation></message>
<message><source>gons</source><translation>百分度（gon）</translation></message>
<message><source>grade in</source><translation>前坡度</translation></message>
<message><source>grade in or out</source><translation>前或後坡度</translation></message>
<message><source>grade out</source><translation>後坡度</translation></message>
<message><source>has a control character or is too long; type it again.</source><translation>含有控制字元或過長；請重新輸入。</translation></message>
<message><source>heights ×{times}</source><translation>高度放大 {times} 倍</translation></message>
<message><source>inches per foot</source><translation>英寸／英尺</translation></message>
<message><source>is given twice; keep one.</source><translation>出現兩次；請只保留一個。</translation></message>
<message><source>is not a known key; the nearest is {nearest}.</source><translation>不是已知的鍵名；最接近的是 {nearest}。</translation></message>
<message><source>is not one of the speeds listed under speeds.</source><translation>不在 speeds 所列的設計速率之中。</translation></message>
<message><source>its setting {key} cannot be read</source><translation>無法讀取其設定 {key}</translation></message>
<message><source>left crossfall</source><translation>左側橫坡</translation></message>
<message><source>left of the route</source><translation>路線左側</translation></message>
<message><source>length</source><translation>長度</translation></message>
<message><source>length after the PVI</source><translation>交點後曲線長</translation></message>
<message><source>length before the PVI</source><translation>交點前曲線長</translation></message>
<message><source>length with warnings</source><translation>有警告的長度</translation></message>
<message><source>maximum superelevation</source><translation>最大超高</translation></message>
<message><source>must be a number, not {value}.</source><translation>須為數字，而不是 {value}。</translation></message>
<message><source>must be a plain decimal number, not {value}.</source><translation>須為一般的十進位數字，而非 {value}。</translation></message>
<message><source>must be a table, such as by_grade.</source><translation>須為表格，例如 by_grade。</translation></message>
<message><source>must be above zero.</source><translation>須大於零。</translation></message>
<message><source>must be true or false.</source><translation>必須為 true 或 false。</translation></message>
<message><source>must give each class a name and its own keys.</source><translation>須為每個等級指定名稱及其鍵值。</translation></message>
<message><source>must have either a limit and a desirable value, or one table.</source><translation>須為限值與建議值，或單一表格，二者擇一。</translation></message>
<message><source>must list the design speeds, as in [40, 60, 80].</source><translation>須列出設計速率，例如 [40, 60, 80]。</translation></message>
<message><source>needs a clause in quotes, as in clause: "3.10.2".</source><translation>需要加上引號的條文編號，例如 clause: "3.10.2"。</translation></message>
<message><source>northing</source><translation>北坐標</translation></message>
<message><source>not given</source><translation>未提供</translation></message>
<message><source>not understood</source><translation>無法辨識</translation></message>
<message><source>not used</source><translation>不採用</translation></message>
<message><source>override</source><translation>自訂限值</translation></message>
<message><source>per mille</source><translation>千分比</translation></message>
<message><source>percent</source><translation>百分比</translation></message>
<message><source>radians</source><translation>弧度</translation></message>
<message><source>radius</source><translation>半徑</translation></message>
<message><source>radius after the exit spiral</source><translation>後緩和曲線終點半徑</translation></message>
<message><source>radius before the entry spiral</source><translation>前緩和曲線起點半徑</translation></message>
<message><source>ratios, so that 1:50 is 2 %</source><translation>坡比，即 1:50 為 2 %</translation></message>
<message><source>right crossfall</source><translation>右側橫坡</translation></message>
<message><source>right of the route</source><translation>路線右側</translation></message>
<message><source>road class</source><translation>道路等級</translation></message>
<message><source>route name</source><translation>路線名稱</translation></message>
<message><source>row {row} of {table} has no valid {field}</source><translation>{table} 第 {row} 列的 {field} 無效</translation></message>
<message><source>rows of {table} were removed</source><translation>{table} 有資料列被刪除</translation></message>
<message><source>spiral length</source><translation>緩和曲線長</translation></message>
<message><source>station</source><translation>樁號</translation></message>
<message><source>tangent length</source><translation>切線長</translation></message>
<message><source>the ground</source><translation>地面</translation></message>
<message><source>the road's own surface</source><translation>路面本身</translation></message>
<message><source>the side road on the left</source><translation>左側支路</translation></message>
<message><source>the side road on the right</source><translation>右側支路</translation></message>
<message><source>trees or buildings in the surface model</source><translation>地表模型中的樹木或建物</translation></message>
<message><source>truck travel time</source><translation>載重車輛行駛時間</translation></message>
<message><source>true scale</source><translation>縱橫同比例</translation></message>
<message><source>water</source><translation>水域</translation></message>
<message><source>{angle} L</source><translation>左 {angle}</translation></message>
<message><source>{angle} R</source><translation>右 {angle}</translation></message>
<message><source>{back} back = {ahead} ahead</source><translation>斷鏈 {back} = {ahead}</translation></message>
<message><source>{chainage}   Road {road}   Ground {ground}   Grade {grade}   Truck {truck}   Sight {sight}</source><translation>{chainage}   路面 {road}   地面 {ground}   縱坡度 {grade}   載重車輛 {truck}   視距 {sight}</translation></message>
<message><source>{chainage}, elevation {elevation}, grades {grades}, curve {length}</source><translation>{chainage}，高程 {elevation}，坡度 {grades}，曲線長 {length}</translation></message>
<message><source>{chainage}, facing forward; {scale} ({unit})</source><translation>{chainage}，面向里程增加方向；{scale}（{unit}）</translation></message>
<message><source>{clause} (override)</source><translation>{clause}（自訂限值）</translation></message>
<message><source>{column} as {kind}</source><translation>{column} 為{kind}</translation></message>
<message><source>{column} as {kind} in {unit}</source><translation>{column} 為{kind}（{unit}）</translation></message>
<message><source>{count} of {total} routes</source><translation>{total} 條中的 {count} 條</translation></message>
<message><source>{element} {name} was left out. {reason}</source><translation>已略過 {element} {name}。{reason}</translation></message>
<message><source>{finding}.</source><translation>{finding}。</translation></message>
<message><source>{first} and {second}</source><translation>{first}及{second}</translation></message>
<message><source>{first} {second}</source><translation>{first}{second}</translation></message>
<message><source>{first}, {second}</source><translation>{first}、{second}</translation></message>
<message><source>{first}; {second}</source><translation>{first}；{second}</translation></message>
<message><source>{grade} at a junction</source><translation>交叉口縱坡度 {grade}</translation></message>
<message><source>{grade} follows a climb of full limit length</source><translation>達縱坡限制長的上坡之後緊接 {grade} 縱坡</translation></message>
<message><source>{grade} for {length}</source><translation>縱坡度 {grade}，長 {length}</translation></message>
<message><source>{grade} for {length} in a cut</source><translation>路塹段縱坡度 {grade}，長 {length}</translation></message>
<message><source>{grade} for {length} in a tunnel</source><translation>隧道內縱坡度 {grade}，長 {length}</translation></message>
<message><source>{grade} for {length} on a bridge</source><translation>橋梁上縱坡度 {grade}，長 {length}</translation></message>
<message><source>{grade} for {length} on a structure</source><translation>構造物上縱坡度 {grade}，長 {length}</translation></message>
<message><source>{grade} from the table</source><translation>依表為 {grade}</translation></message>
<message><source>{grade} on average for {length}, with no easing section</source><translation>平均 {grade} 上坡長 {length}，其間無緩和區間</translation></message>
<message><source>{grade} on average over a rise of {rise}</source><translation>高差 {rise} 的平均縱坡度 {grade}</translation></message>
<message><source>{grade} on average over {length}</source><translation>連續 {length} 的平均縱坡度 {grade}</translation></message>
<message><source>{grade} on the approach to a bridge</source><translation>橋頭引道縱坡 {grade}</translation></message>
<message><source>{grade} or more uphill for {length}</source><translation>{grade} 以上之上坡連續 {length}</translation></message>
<message><source>{grade} uphill for {length}</source><translation>{grade} 上坡長 {length}</translation></message>
<message><source>{grade} with a superelevation of {banking} makes {composite}</source><translation>縱坡度 {grade} 與超高 {banking} 的合成坡度為 {composite}</translation></message>
<message><source>{grade}, give or take {error}: too near the limit to judge.</source><translation>縱坡度 {grade}，誤差 {error}：太接近限值，無法判定。</translation></message>
<message><source>{ground}, which forces up to {cut} of cut and {fill} of fill</source><translation>{ground}，以致挖深達 {cut}、填高達 {fill}</translation></message>
<message><source>{length} between junctions</source><translation>交叉口間距 {length}</translation></message>
<message><source>{length} from PVI to PVI</source><translation>豎曲線交點間距 {length}</translation></message>
<message><source>{length} of tangent for the runoff between reverse curves</source><translation>反向曲線間供超高漸變的直線長 {length}</translation></message>
<message><source>{length} of the earlier road is not in the later review.</source><translation>前次的路線有 {length} 不在本次檢核中。</translation></message>
<message><source>{length} of the later road is not in the earlier review.</source><translation>本次的路線有 {length} 不在前次檢核中。</translation></message>
<message><source>{name}  PVI {chainage}</source><translation>{name}  PVI {chainage}</translation></message>
<message><source>{name} (copy {number})</source><translation>{name}（副本 {number}）</translation></message>
<message><source>{name} (hidden)</source><translation>{name}（隱藏）</translation></message>
<message><source>{name} cannot be placed. {reason}</source><translation>{name} 無法定位。{reason}</translation></message>
<message><source>{name} cannot be read as a raster; check the file.</source><translation>無法將 {name} 讀為網格資料；請檢查檔案。</translation></message>
<message><source>{name} cannot be read as a spreadsheet; save it as XLSX or CSV.</source><translation>無法將 {name} 讀為試算表；請另存為 XLSX 或 CSV。</translation></message>
<message><source>{name} cannot be read; check that it exists and is not locked.</source><translation>無法讀取 {name}；請確認檔案存在且未被鎖定。</translation></message>
<message><source>{name} cannot be written; close it in other programs, or choose another place.</source><translation>無法寫入 {name}；請在其他程式中關閉該檔案，或另選位置。</translation></message>
<message><source>{name} could not be written whole; free some room on its disk, and on that of the temporary folder. Any earlier output is as it was.</source><translation>{name} 無法完整寫入；請釋出其磁碟及暫存資料夾所在磁碟的空間。先前的輸出維持原狀。</translation></message>
<message><source>{name} declares an encoding that is not known; save it as UTF-8.</source><translation>{name} 宣告的編碼無法辨識；請另存為 UTF-8。</translation></message>
<message><source>{name} exists and cannot be read; remove it, or choose another name.</source><translation>{name} 已存在且無法讀取；請將其移除，或另取檔名。</translation></message>
<message><source>{name} gives no crossfalls in percent; write them as -2.0.</source><translation>{name} 沒有以百分比表示的橫坡；請寫成 -2.0。</translation></message>
<message><source>{name} gives no curves, but has columns of numbers that were not understood: {columns}. Choose what they hold, or head them Curve length, Radius or K.</source><translation>{name} 未提供豎曲線，卻有無法辨識的數值欄：{columns}。請指定其內容，或將標題設為曲線長、半徑或 K。</translation></message>
<message><source>{name} gives no curves, so its grades meet at angles.</source><translation>{name} 未提供豎曲線，故各坡段以折角相接。</translation></message>
<message><source>{name} gives the superelevation from {first} to {last} along route {route}, which is {length} long; check the start chainage, and the unit of the stations.</source><translation>{name} 的超高涵蓋路線 {route} 的 {first} 至 {last}，而路線長 {length}；請檢查起點樁號及樁號的單位。</translation></message>
<message><source>{name} has a DTD, which is not safe to read; export it again without one.</source><translation>{name} 含有 DTD，讀取並不安全；請去除 DTD 後重新匯出。</translation></message>
<message><source>{name} has been edited outside the plugin: {what}. Undo that, or review the road again.</source><translation>{name} 曾在外掛之外被修改：{what}。請復原該修改，或重新檢核道路。</translation></message>
<message><source>{name} has more than {count} features; clip it to the corridor, or select some.</source><translation>{name} 的圖徵超過 {count} 個；請裁切至路廊範圍，或只選取部分。</translation></message>
<message><source>{name} has no alignment or surface; export it again with them.</source><translation>{name} 沒有線形或地表面；請重新匯出並包含這些內容。</translation></message>
<message><source>{name} has no column {letter}; choose another.</source><translation>{name} 沒有 {letter} 欄；請改選其他欄。</translation></message>
<message><source>{name} has no header that was understood; choose its columns, or head them Station, Elevation and Curve length.</source><translation>{name} 沒有可辨識的標題列；請指定各欄，或將標題設為樁號、高程、曲線長。</translation></message>
<message><source>{name} has no header that was understood; head its columns Easting, Northing, Radius, Entry spiral and Exit spiral.</source><translation>{name} 沒有可辨識的標題列；請將各欄標題設為東坐標、北坐標、半徑、前緩和曲線、後緩和曲線。</translation></message>
<message><source>{name} has no header that was understood; head its columns Station, Elevation and Curve length.</source><translation>{name} 沒有可辨識的標題；請將各欄命名為樁號、高程、曲線長。</translation></message>
<message><source>{name} has no header that was understood; head its columns Station, Left (%) and Right (%).</source><translation>{name} 沒有可辨識的標題列；請將各欄命名為樁號、左側 (%) 及右側 (%)。</translation></message>
<message><source>{name} has no known extension; end it in one of {options}.</source><translation>無法辨識 {name} 的副檔名；請使用 {options} 之一。</translation></message>
<message><source>{name} has no lines; choose a layer of side roads, or none.</source><translation>{name} 沒有線；請選擇支路圖層，或不選。</translation></message>
<message><source>{name} has no rows for these routes: {routes}.</source><translation>{name} 沒有下列路線的資料列：{routes}。</translation></message>
<message><source>{name} has no rows of numbers; fill them in.</source><translation>{name} 沒有數值資料列；請填入。</translation></message>
<message><source>{name} has no rows of stations and elevations; fill them in.</source><translation>{name} 沒有樁號與高程資料；請填入。</translation></message>
<message><source>{name} has no sheet {sheet}; choose another, or none.</source><translation>{name} 沒有工作表 {sheet}；請改選其他工作表，或不指定。</translation></message>
<message><source>{name} has {found} PVIs, but its second line says "{count}"; export it again.</source><translation>{name} 有 {found} 個變坡點，但第二行寫的是「{count}」；請重新匯出。</translation></message>
<message><source>{name} holds designs that you have edited, which would be lost; choose another name.</source><translation>{name} 內有您編輯過的設計，將會遺失；請改用其他檔名。</translation></message>
<message><source>{name} holds no standard; see the manual for its keys.</source><translation>{name} 不含規範內容；鍵名請見手冊。</translation></message>
<message><source>{name} holds other data ({tables}), which would be lost; choose another name.</source><translation>{name} 含有其他資料（{tables}），覆寫將會遺失；請另取檔名。</translation></message>
<message><source>{name} is a colour picture, not a DEM; choose a raster of heights.</source><translation>{name} 是彩色影像而不是 DEM；請選擇高程網格資料。</translation></message>
<message><source>{name} is an input of this review; choose another name.</source><translation>{name} 是本次檢核的輸入檔；請改用其他檔名。</translation></message>
<message><source>{name} is larger than {size}; save only what is needed.</source><translation>{name} 大於 {size}；請只儲存需要的部分。</translation></message>
<message><source>{name} is not a LandXML file; choose one that is.</source><translation>{name} 不是 LandXML 檔案；請另行選擇。</translation></message>
<message><source>{name} is not a saved review; choose a GeoPackage that Review wrote.</source><translation>{name} 不是檢核檔；請選擇由檢核產生的 GeoPackage。</translation></message>
<message><source>{name} is not clean UTF-8, and was read as {encoding}. If its names look wrong, save it as UTF-8.</source><translation>{name} 不是完整的 UTF-8，已以 {encoding} 讀取。若其中名稱有誤，請另存為 UTF-8。</translation></message>
<message><source>{name} is not valid YAML near line {line}; mend it there.</source><translation>{name} 第 {line} 行附近的 YAML 格式有誤；請修正。</translation></message>
<message><source>{name} is not well-formed XML at line {line}; export it again.</source><translation>{name} 第 {line} 行的 XML 格式有誤；請重新匯出。</translation></message>
<message><source>{name} is removed. Undo brings it back.</source><translation>已移除 {name}。可按「復原」取回。</translation></message>
<message><source>{name} looks like a hillshade, not a DEM; choose the raster of heights that it was made from.</source><translation>{name} 看來是地形陰影圖而不是 DEM；請選擇其原始的高程網格資料。</translation></message>
<message><source>{name} names more than one CRS; give each its own table.</source><translation>{name} 列有多個坐標參考系統；請各用一份表格。</translation></message>
<message><source>{name} names no CRS, so the DEM's is taken.</source><translation>{name} 未註明坐標參考系統，故採用 DEM 的坐標參考系統。</translation></message>
<message><source>{name} names no CRS; give it as CENTRELINE_CRS.</source><translation>{name} 未註明坐標參考系統；請以 CENTRELINE_CRS 指定。</translation></message>
<message><source>{name} nests too deeply at line {line}; export it again.</source><translation>{name} 在第 {line} 行巢狀過深；請重新匯出。</translation></message>
<message><source>{name} nests too deeply, or repeats itself without end, near line {line}; write its values out plainly.</source><translation>{name} 在第 {line} 行附近巢狀過深，或無止盡地引用自身；請直接寫出各值。</translation></message>
<message><source>{name} ranks first. {reason}</source><translation>{name} 排名第一。{reason}</translation></message>
<message><source>{name} replaces the superelevation that route {route} had of its own.</source><translation>{name} 取代了路線 {route} 原有的超高。</translation></message>
<message><source>{name} would be replaced, but it is not as the plugin wrote it; move it, or give the output another name.</source><translation>{name} 將被取代，但它並非外掛所寫的原檔；請將它移走，或改用其他輸出檔名。</translation></message>
<message><source>{name}, row {row}: {problem}</source><translation>{name} 第 {row} 列：{problem}</translation></message>
<message><source>{name}, rows {first} to {last}, was read with {columns}.</source><translation>{name} 第 {first} 至 {last} 列的讀法：{columns}。</translation></message>
<message><source>{name}, with cells of {cell}.</source><translation>{name}，網格 {cell}。</translation></message>
<message><source>{name}: column {column} holds lengths; give its crossfalls in percent.</source><translation>{name}：欄位 {column} 是長度；請以百分比填寫橫坡。</translation></message>
<message><source>{name}: in these rows both sides rise from the centreline: {rows}. If they are a crown, change the table's signs.</source><translation>{name}：下列各列的兩側均自中心線向外升高：{rows}。若為路拱，請改變表中的正負號。</translation></message>
<message><source>{name}: its crossfalls are read as {unit}.</source><translation>{name}：其橫坡的單位視為{unit}。</translation></message>
<message><source>{name}: its crossfalls are taken for fractions, so that 0.02 is 2 %.</source><translation>{name}：其橫坡視為小數，即 0.02 為 2 %。</translation></message>
<message><source>{name}: more rows are in doubt: {count}.</source><translation>{name}：另有 {count} 項資料列的疑義。</translation></message>
<message><source>{name}: no route is named "{route}", so these rows are not used: {rows}.</source><translation>{name}：沒有名為「{route}」的路線，故未採用下列各列：{rows}。</translation></message>
<message><source>{name}: the columns {headings} give one side different crossfalls; add "outside" to the heading of the one to check, or delete the others.</source><translation>{name}：欄位 {headings} 對同一側給了不同的橫坡；請在要檢核的欄位標題加上「外側」，或刪除其餘欄位。</translation></message>
<message><source>{name}: the {kind} is the distance between PVIs in every row, so it is not used.</source><translation>{name}：各列的{kind}都等於交點間距，故未採用。</translation></message>
<message><source>{name}: these columns give other crossfalls, which are not checked: {items}.</source><translation>{name}：下列欄位的橫坡不同，未予檢核：{items}。</translation></message>
<message><source>{name}: these columns of numbers were not understood, and are not used: {items}.</source><translation>{name}：下列數值欄無法辨識，未採用：{items}。</translation></message>
<message><source>{name}: these hidden sheets are not read, unless you choose one: {sheets}.</source><translation>{name}：下列隱藏的工作表未讀取，如需使用請加以指定：{sheets}。</translation></message>
<message><source>{name}: these other sheets are not read, unless you choose one: {sheets}.</source><translation>{name}：下列其他工作表未讀取，如需使用請加以指定：{sheets}。</translation></message>
<message><source>{name}: these rows are hidden, and are used: {items}.</source><translation>{name}：下列各列已隱藏，但仍採用：{items}。</translation></message>
<message><source>{name}: these rows are taken for remarks or totals, and are not used: {items}.</source><translation>{name}：下列各列視為備註或合計，未採用：{items}。</translation></message>
<message><source>{name}: what these columns hold was guessed: {items}.</source><translation>{name}：下列各欄的內容係推測而得：{items}。</translation></message>
<message><source>{name}: {earlier} → {later}.</source><translation>{name}：{earlier} → {later}。</translation></message>
<message><source>{name}: {problem}</source><translation>{name}：{problem}</translation></message>
<message><source>{note} Its CRS states depths, but they are read as heights.</source><translation>{note} 其 CRS 載明為深度，但仍以高程讀取。</translation></message>
<message><source>{note} Radii changed from the review's to keep to the line: {count}, by up to {change}.</source><translation>{note}為貼合中心線，有 {count} 處半徑與檢核結果不同，最多相差 {change}。</translation></message>
<message><source>{observed}, from the desirable setback</source><translation>{observed}（自建議退縮距離起算）</translation></message>
<message><source>{observed}; {clause} advises at least {required} at {speed}</source><translation>{observed}；依 {clause}，設計速率 {speed} 時不宜小於 {required}</translation></message>
<message><source>{observed}; {clause} advises at most {required} at {speed}</source><translation>{observed}；依 {clause}，設計速率 {speed} 時不宜大於 {required}</translation></message>
<message><source>{observed}; {clause} advises less than {required} at {speed}</source><translation>{observed}；依 {clause}，設計速率 {speed} 時宜小於 {required}</translation></message>
<message><source>{observed}; {clause} advises more than {required} at {speed}</source><translation>{observed}；依 {clause}，設計速率 {speed} 時宜大於 {required}</translation></message>
<message><source>{observed}; {clause} allows {required} at {speed}</source><translation>{observed}；依 {clause}，設計速率 {speed} 時不得大於 {required}</translation></message>
<message><source>{observed}; {clause} requires less than {required} at {speed}</source><translation>{observed}；{clause} 規定 {speed} 時應小於 {required}</translation></message>
<message><source>{observed}; {clause} requires more than {required} at {speed}</source><translation>{observed}；依 {clause}，設計速率 {speed} 時應大於 {required}</translation></message>
<message><source>{observed}; {clause} requires {required} at {speed}</source><translation>{observed}；依 {clause}，設計速率 {speed} 時不得小於 {required}</translation></message>
<message><source>{place}: {finding}</source><translation>{place}：{finding}</translation></message>
<message><source>{problem} Column {column} was taken for the curve's length; if it is the radius or K, choose that, or head it so.</source><translation>{problem} 第 {column} 欄被視為曲線長度；若為半徑或 K 值，請改選或加上該標題。</translation></message>
<message><source>{reading} Left and right are as seen along the route as reviewed, and a crossfall is positive where it rises away from the centreline.</source><translation>{reading}左右以受檢路線的前進方向為準，橫坡自中心線向外升高為正。</translation></message>
<message><source>{reading} Not used: {columns}.</source><translation>{reading}未採用：{columns}。</translation></message>
<message><source>{road} ({name})</source><translation>{road}（{name}）</translation></message>
<message><source>{role} (sign and date)</source><translation>{role}（簽章及日期）</translation></message>
<message><source>{severity}, uncertain</source><translation>{severity}（不確定）</translation></message>
<message><source>{standard} has no choice of {what}; leave it unset.</source><translation>{standard} 沒有{what}可供選擇；請留空。</translation></message>
<message><source>{standard} has no {what} {value}; choose one of {options}.</source><translation>{standard} 沒有{what} {value}；請從 {options} 中選擇。</translation></message>
<message><source>{structure}: its outline is schematic.</source><translation>{structure}：輪廓僅為示意。</translation></message>
<message><source>{summary} See Checks.</source><translation>{summary}詳見「檢核項目」。</translation></message>
<message><source>{table} has lost its field {field}</source><translation>{table} 缺少欄位 {field}</translation></message>
<message><source>{text} is not a plain number; type one, with no unit.</source><translation>{text} 不是單純的數字；請輸入不帶單位的數字。</translation></message>
<message><source>“{name}”</source><translation>「{name}」</translation></message>
</context>
</TS>
