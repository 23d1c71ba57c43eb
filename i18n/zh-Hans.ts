<?xml version="1.0" encoding="utf-8"?>
<TS version="2.1" language="zh_CN">
<context>
<name>CorridorReview</name>
<message><source>"{cell}" could be read two ways; write every number with one decimal mark and no thousands mark.</source><translation>“{cell}”有两种读法；请统一小数点符号，且不要使用千位分隔符。</translation></message>
<message><source>"{cell}" counts hundreds where others count kilometres; write them alike.</source><translation>“{cell}”以百为单位，其他桩号却以公里为单位；请统一写法。</translation></message>
<message><source>"{cell}" differs from its other {kind}, which is used; check both.</source><translation>“{cell}”与此行另一个{kind}不同，已采用后者；请检查两者。</translation></message>
<message><source>"{cell}" is not a number or a station; mend it.</source><translation>“{cell}”不是数字或桩号；请修正。</translation></message>
<message><source>"{cell}" is not understood; write it as R=2000 or L=120.</source><translation>无法识别“{cell}”；请写成 R=2000 或 L=120。</translation></message>
<message><source>"{name}" cannot be below zero.</source><translation>“{name}”不能小于零。</translation></message>
<message><source>"{name}" cannot be {value}; give an ordinary number.</source><translation>“{name}”不能为 {value}；请输入普通的数字。</translation></message>
<message><source>"{text}" cannot be a limit; type a number above zero, as in 7.5.</source><translation>“{text}”不能作为限值；请输入大于零的数字，例如 7.5。</translation></message>
<message><source>A chainage is not a usable number; write it as 3K+250 or 3250.</source><translation>有桩号不是可用的数字；请写成 3K+250 或 3250。</translation></message>
<message><source>A climb of {length} with no easing section</source><translation>上坡长 {length}，其间无缓和坡段</translation></message>
<message><source>A compound curve of {count} arcs</source><translation>由 {count} 段圆曲线组成的复曲线</translation></message>
<message><source>A control height</source><translation>控制高程</translation></message>
<message><source>A control height lies {off} from the road, {along} from its start, and is not used; move it to within {reach}.</source><translation>有一控制高程距道路 {off}（距起点 {along}），故未采用；请将其移至 {reach} 以内。</translation></message>
<message><source>A control height stands in the way; the nearest is at {chainage}.</source><translation>受控制高程限制；最近的一处位于 {chainage}。</translation></message>
<message><source>A crest curve of {length} (K {k}) for a change of {change}</source><translation>坡度差 {change} 的凸形竖曲线长 {length}（K {k}）</translation></message>
<message><source>A crest in the measured heights may limit sight here.</source><translation>实测高程中的凸起可能限制此处的视距。</translation></message>
<message><source>A curve of {length} that turns {angle}</source><translation>平曲线长 {length}，转角 {angle}</translation></message>
<message><source>A curve's length cannot be negative.</source><translation>曲线长度不可为负值。</translation></message>
<message><source>A curve's spirals turn further than its PI does; shorten them.</source><translation>缓和曲线的转角大于该交点的偏角；请缩短缓和曲线。</translation></message>
<message><source>A deeper cut is a tunnel (m)</source><translation>挖深超过此值设隧道（m）</translation></message>
<message><source>A design needs its two ends.</source><translation>设计必须保留起点和终点。</translation></message>
<message><source>A driver on {road} sees {distance} to the left</source><translation>{road}上的驾驶人向左可见 {distance}</translation></message>
<message><source>A driver on {road} sees {distance} to the right</source><translation>{road}上的驾驶人向右可见 {distance}</translation></message>
<message><source>A driver turning into {road} sees oncoming traffic for {distance}</source><translation>转入{road}的驾驶人可见对向来车 {distance}</translation></message>
<message><source>A finding has the same number on the map and in every export.</source><translation>同一条结果在地图与各种导出文件中的编号皆相同。</translation></message>
<message><source>A finding is certain when the breach is larger than the error of the data.</source><translation>超出规定的量大于数据误差时，该结果即为确定。</translation></message>
<message><source>A finding is closed only where the road has changed, and the later review checked the same rule there on the same terms.</source><translation>只有道路已修改，且本次在该处按相同条件核查了同一项目，才算销项。</translation></message>
<message><source>A gap of {length} between its elements was closed with a straight.</source><translation>线元之间有 {length} 的缺口，已用直线连接。</translation></message>
<message><source>A gap or overlap of {length} splits this road, and its parts are reviewed apart. Join the lines to review it whole.</source><translation>此道路被 {length} 的缺口或重叠分开，各段分别核查。请连接线段以核查整条道路。</translation></message>
<message><source>A hairpin has no PI of any use, so none is given.</source><translation>回头曲线没有实用的交点，故不列出。</translation></message>
<message><source>A higher fill is a bridge (m)</source><translation>填高超过此值设桥梁（m）</translation></message>
<message><source>A length cannot be negative.</source><translation>长度不能为负值。</translation></message>
<message><source>A locked point stands in the way; the nearest is at {chainage}.</source><translation>受锁定点限制；最近的一处位于 {chainage}。</translation></message>
<message><source>A network is screened, not ranked; its full list is in the spreadsheet.</source><translation>路网仅作筛查，不排名次；完整清单见电子表格。</translation></message>
<message><source>A plan needs at least two PIs: its start and its end.</source><translation>平面线形至少需要两个交点：起点和终点。</translation></message>
<message><source>A profile needs at least two PVIs.</source><translation>纵断面至少需要两个变坡点。</translation></message>
<message><source>A proposed road keeps to the desirable values</source><translation>拟定的道路采用一般值</translation></message>
<message><source>A radius of {radius}</source><translation>圆曲线半径 {radius}</translation></message>
<message><source>A radius with a question mark rests on too few vertices. A finding there may give another, taken from the vertices themselves.</source><translation>标有问号的半径因顶点过少而不可靠；该处的核查结果可能改用直接由顶点求得的半径。</translation></message>
<message><source>A review needs at least one route.</source><translation>核查成果至少须有一条路线。</translation></message>
<message><source>A row for each PVI: station, elevation, and curve length, radius or K.</source><translation>每个变坡点一行：桩号、高程，以及曲线长、半径或 K 值。</translation></message>
<message><source>A sag curve of {length} (K {k}) for a change of {change}</source><translation>坡度差 {change} 的凹形竖曲线长 {length}（K {k}）</translation></message>
<message><source>A side road ends where the route is on a bridge or in a tunnel.</source><translation>支路终止于路线的桥梁或隧道路段。</translation></message>
<message><source>A side road joins at 15° or less, and a merge has no sight triangle.</source><translation>支路以不大于 15° 的角度汇入，合流处不适用通视三角区。</translation></message>
<message><source>A side road needs one line, or rows of x and y; check it and its CRS.</source><translation>支路须为一条线，或多行 x、y；请检查支路及其 CRS。</translation></message>
<message><source>A site is the findings that share a place and a cause. Its sentence and cure are those of the leading finding.</source><translation>位置与成因相同的核查结果合并为一处问题路段，其说明与改善方式取自最主要的一项。</translation></message>
<message><source>A slope does not meet the ground</source><translation>边坡未与地面相交</translation></message>
<message><source>A spiral of {length} between radii of {flat} and {sharp}</source><translation>半径 {flat} 与 {sharp} 之间的缓和曲线长 {length}</translation></message>
<message><source>A spiral of {length} to a radius of {radius}</source><translation>半径 {radius} 的曲线，缓和曲线长 {length}</translation></message>
<message><source>A station equation makes its station occur twice; it is placed {distance} from the route's start.</source><translation>此桩号因断链而出现两次；已置于距路线起点 {distance} 处。</translation></message>
<message><source>A station equation of the route skips its station; check it.</source><translation>此桩号落在路线断链跳过的范围内；请检查。</translation></message>
<message><source>A station of its {element} occurs twice, and is put at the first place; check it.</source><translation>其 {element} 有桩号出现两次，已置于第一处；请检查。</translation></message>
<message><source>A structure needs a clearance above zero, and a width of zero or more.</source><translation>构造物的净高须大于零，宽度不得小于零。</translation></message>
<message><source>A structure needs one line, one polygon, or rows of x and y as its outline.</source><translation>构造物的轮廓须为一条线、一个多边形，或多行 x、y 坐标。</translation></message>
<message><source>A table</source><translation>表格</translation></message>
<message><source>A table can be changed only in a standard of your own.</source><translation>表格只能在自定义规范中修改。</translation></message>
<message><source>A temporary file, deleted when QGIS closes</source><translation>临时文件，关闭 QGIS 时即删除</translation></message>
<message><source>A truck slows to {speed}, a loss of {loss}</source><translation>载重汽车减速至 {speed}，速度折减 {loss}</translation></message>
<message><source>A: rural, stop</source><translation>A：乡村，停车</translation></message>
<message><source>AASHTO Green Book (2018), US customary</source><translation>AASHTO 绿皮书（2018），英制</translation></message>
<message><source>AASHTO Green Book (2018), metric</source><translation>AASHTO 绿皮书（2018），公制</translation></message>
<message><source>Accepted</source><translation>已批准</translation></message>
<message><source>Accepted exception</source><translation>已批准的例外</translation></message>
<message><source>Accepted exceptions</source><translation>已批准的例外</translation></message>
<message><source>Accepted on</source><translation>批准日期</translation></message>
<message><source>Accept…</source><translation>批准例外…</translation></message>
<message><source>Accessible route</source><translation>无障碍通道</translation></message>
<message><source>Add a PI</source><translation>添加交点</translation></message>
<message><source>Add a PVI</source><translation>添加变坡点</translation></message>
<message><source>Advised</source><translation>建议设置</translation></message>
<message><source>After</source><translation>修正后</translation></message>
<message><source>After {length}, ease the grade to {grade} or less; or accept it, with a climbing lane.</source><translation>{length} 之后将纵坡放缓至 {grade} 以下；或予以接受并设置爬坡车道。</translation></message>
<message><source>Alignments</source><translation>线形</translation></message>
<message><source>All</source><translation>全部</translation></message>
<message><source>All files</source><translation>所有文件</translation></message>
<message><source>Also cut back to {offset} from the centreline.</source><translation>并请清除至距中心线 {offset}。</translation></message>
<message><source>Also the figures that this standard does not have</source><translation>同时列出本规范未规定的项目</translation></message>
<message><source>Also {numbers}</source><translation>另有 {numbers}</translation></message>
<message><source>An accepted exception stands in the way; the nearest is at {chainage}.</source><translation>受已批准的例外限制；最近的一处位于 {chainage}。</translation></message>
<message><source>An angle of {angle} with no curve</source><translation>转角 {angle} 处未设平曲线</translation></message>
<message><source>An arc of {length} in a compound curve</source><translation>复曲线中的圆曲线长 {length}</translation></message>
<message><source>An area's cost per metre must be a number, zero or more.</source><translation>区域的每米费用须为零或正数。</translation></message>
<message><source>An easing section of {length}</source><translation>缓和坡段长 {length}</translation></message>
<message><source>An obstacle needs one line, one polygon, or rows of x and y as its outline.</source><translation>障碍物的轮廓须为一条线、一个多边形，或逐行的 x、y 坐标。</translation></message>
<message><source>An unsymmetric curve needs a length on each side; fill in both.</source><translation>不对称竖曲线须有前后两段长度；请都填上。</translation></message>
<message><source>Any certainty</source><translation>不限确定性</translation></message>
<message><source>Any rule</source><translation>所有项目</translation></message>
<message><source>Any severity</source><translation>所有判定</translation></message>
<message><source>Apply the cure</source><translation>应用对策</translation></message>
<message><source>Approach to a bridge</source><translation>桥头引道</translation></message>
<message><source>Approved by</source><translation>审定</translation></message>
<message><source>Arc</source><translation>圆曲线</translation></message>
<message><source>Arc length</source><translation>圆曲线长</translation></message>
<message><source>Area kind field</source><translation>区域类别字段</translation></message>
<message><source>Areas</source><translation>区域</translation></message>
<message><source>Areas to avoid</source><translation>避让区</translation></message>
<message><source>Areas with a cost per metre</source><translation>有每米费用的区域</translation></message>
<message><source>As it is, headlights light {length} of the {needed} needed to stop.</source><translation>目前前照灯仅照亮 {length}，而停车需要 {needed}。</translation></message>
<message><source>As the data say</source><translation>按数据所载</translation></message>
<message><source>As the file states, its lengths are read in {along} and its heights in {upward}; check the heights.</source><translation>按文件所注，长度以 {along}、高程以 {upward} 读取；请检查高程。</translation></message>
<message><source>As the interface</source><translation>与界面相同</translation></message>
<message><source>Assumed</source><translation>假定值</translation></message>
<message><source>Assumed structure</source><translation>推定的构造物</translation></message>
<message><source>At an end of the route the profile lies {gap} from the ground; check its direction and its chainage.</source><translation>路线一端的纵断面与地面相差 {gap}；请检查其方向与桩号。</translation></message>
<message><source>B: urban, stop</source><translation>B：城市，停车</translation></message>
<message><source>Bank it at no more than {rate}.</source><translation>超高请勿大于 {rate}。</translation></message>
<message><source>Bank the curve inwards at {rate}.</source><translation>请将此曲线向内侧设 {rate} 的超高。</translation></message>
<message><source>Bank the curve inwards.</source><translation>请在此曲线设置向内侧倾斜的超高。</translation></message>
<message><source>Before</source><translation>修正前</translation></message>
<message><source>Bend</source><translation>弯道</translation></message>
<message><source>Better</source><translation>好转</translation></message>
<message><source>Between the inner lanes' edges. Give a barrier in it as an obstacle.</source><translation>两侧内车道边缘之间的宽度。其中的护栏请作为障碍物输入。</translation></message>
<message><source>Both</source><translation>双向</translation></message>
<message><source>Both directions</source><translation>双向</translation></message>
<message><source>Both reviews are one file; save the later review under another name.</source><translation>两次核查是同一个文件；请将本次核查另存为其他名称。</translation></message>
<message><source>Both reviews measure much the same there.</source><translation>两次核查在该处的数值大致相同。</translation></message>
<message><source>Both sides have one sign, as no banked road has; write each as positive where it rises away from the centreline.</source><translation>两侧正负号相同，设超高的道路不会如此；请以自中线向外升高为正填写。</translation></message>
<message><source>Brake reaction time</source><translation>制动反应时间</translation></message>
<message><source>Bridge</source><translation>桥梁</translation></message>
<message><source>Bridge field</source><translation>桥梁字段</translation></message>
<message><source>Bridge or tunnel</source><translation>桥梁或隧道</translation></message>
<message><source>Bridges</source><translation>桥梁</translation></message>
<message><source>Bridges and gantries, each with its clearance above the road.</source><translation>跨线桥与门架，均须有距路面的净高。</translation></message>
<message><source>Bridges and tunnels</source><translation>桥梁与隧道</translation></message>
<message><source>Buildings, walls and barriers</source><translation>建筑物、围墙与护栏</translation></message>
<message><source>Bus (BUS)</source><translation>大客车（BUS）</translation></message>
<message><source>By headlight</source><translation>前灯照距</translation></message>
<message><source>By headlight, forward</source><translation>前灯照距（正向）</translation></message>
<message><source>By headlight, reverse</source><translation>前灯照距（反向）</translation></message>
<message><source>By route</source><translation>按路线</translation></message>
<message><source>By rule</source><translation>按项目</translation></message>
<message><source>By then a truck has lost all the speed that it may.</source><translation>至该处，货车的速度折减已达容许值。</translation></message>
<message><source>C: rural, manoeuvre</source><translation>C：乡村，变换行驶</translation></message>
<message><source>CRS</source><translation>坐标参照系</translation></message>
<message><source>CRS, if the file has none</source><translation>坐标系（文件未载明时）</translation></message>
<message><source>CRS, if the layer has none</source><translation>坐标系（图层未设置时）</translation></message>
<message><source>CRS, in place of the file's own</source><translation>CRS（代替文件自带的）</translation></message>
<message><source>CS</source><translation>YH</translation></message>
<message><source>Cancel</source><translation>取消</translation></message>
<message><source>Cancelled. Any earlier output is as it was.</source><translation>已取消。先前的输出维持原状。</translation></message>
<message><source>Cars that one truck counts as</source><translation>大型车的车辆折算系数</translation></message>
<message><source>Centreline</source><translation>中心线</translation></message>
<message><source>Certain</source><translation>确定</translation></message>
<message><source>Certainty</source><translation>确定性</translation></message>
<message><source>Chainage</source><translation>桩号</translation></message>
<message><source>Chainage ahead</source><translation>起算桩号</translation></message>
<message><source>Chainage is taken from its M values, read in {unit}.</source><translation>桩号取自其 M 值，单位为 {unit}。</translation></message>
<message><source>Change</source><translation>更改内容</translation></message>
<message><source>Change a curve</source><translation>修改曲线</translation></message>
<message><source>Change of grade</source><translation>坡度差</translation></message>
<message><source>Change of grade that needs no curve</source><translation>不设竖曲线的坡度差</translation></message>
<message><source>Change this route by its PIs and PVIs. Your own layer is not altered.</source><translation>通过交点和变坡点修改此路线。您自己的图层不会被改动。</translation></message>
<message><source>Changes</source><translation>改动</translation></message>
<message><source>Check it as a merge, or draw how its mouth turns to meet the route.</source><translation>请另按合流核查，或绘出支路在交叉口转向路线的线形。</translation></message>
<message><source>Check it on a photo, and tag the line if it is a bridge or tunnel.</source><translation>请以航拍影像确认；若为桥梁或隧道，请在线的属性中标注。</translation></message>
<message><source>Check the clearance to the wall on the tunnel's drawings.</source><translation>请按隧道图纸确认至侧墙的净距。</translation></message>
<message><source>Check the levels here.</source><translation>请核实此处的高程。</translation></message>
<message><source>Check the view of a driver who does not stop, or make it a stop.</source><translation>请检查不停车驾驶人的视距，或改为停车让行。</translation></message>
<message><source>Checked</source><translation>已核查</translation></message>
<message><source>Checked by</source><translation>复核</translation></message>
<message><source>Checks</source><translation>核查项目</translation></message>
<message><source>Checks centrelines against a design standard: grades, grade lengths, truck speed, vertical and horizontal curves, and sight distance over the terrain.</source><translation>根据设计规范核查中心线：纵坡、坡长、载重汽车速度、竖曲线与平曲线，以及考虑地形的视距。</translation></message>
<message><source>China highway design code 公路工程設計準則 (1954)</source><translation>公路工程设计准则（1954）</translation></message>
<message><source>China highway technical standard 公路工程技术标准 JTG B01-2014</source><translation>公路工程技术标准 JTG B01-2014</translation></message>
<message><source>Choose a DEM, or set the profile to design.</source><translation>请选择 DEM，或将纵断面设为设计值。</translation></message>
<message><source>Choose a road class that has this design speed.</source><translation>请选择具有此设计速度的道路等级。</translation></message>
<message><source>Choose both reviews.</source><translation>请选择两个核查文件。</translation></message>
<message><source>Choose the file to save.</source><translation>请选择要保存的文件。</translation></message>
<message><source>Class 1</source><translation>一级公路</translation></message>
<message><source>Class 2</source><translation>二级公路</translation></message>
<message><source>Class 3</source><translation>三级公路</translation></message>
<message><source>Class 4</source><translation>四级公路</translation></message>
<message><source>Class I</source><translation>一级路</translation></message>
<message><source>Class II</source><translation>二级路</translation></message>
<message><source>Class III</source><translation>三级路</translation></message>
<message><source>Class IV</source><translation>四级路</translation></message>
<message><source>Class V</source><translation>五级路</translation></message>
<message><source>Class VI</source><translation>六级路</translation></message>
<message><source>Classes 1 and 2</source><translation>一、二级公路</translation></message>
<message><source>Classes 3 to 6</source><translation>三至六级路</translation></message>
<message><source>Clause</source><translation>条文</translation></message>
<message><source>Clear of the curves the crossfall is {crossfall}, and no figure for the crown was found for this standard.</source><translation>曲线以外的横坡为 {crossfall}，而未查到此规范的路拱数值。</translation></message>
<message><source>Clearance field</source><translation>净高字段</translation></message>
<message><source>Clearly different routes found: {found} of {count}.</source><translation>要求 {count} 条明显不同的路线，找到 {found} 条。</translation></message>
<message><source>Click a finding to see it on the map and the chart.</source><translation>单击一条结果，即可在地图与图表上查看。</translation></message>
<message><source>Click the start, each corner and the end, then right-click. Backspace takes a point back, and Esc gives up.</source><translation>依次点击起点、各转角和终点，再单击右键。Backspace 退回一点，Esc 放弃。</translation></message>
<message><source>Client</source><translation>建设单位</translation></message>
<message><source>Climate</source><translation>气候</translation></message>
<message><source>Climb</source><translation>坡段</translation></message>
<message><source>Climbing lanes</source><translation>爬坡车道</translation></message>
<message><source>Close</source><translation>关闭</translation></message>
<message><source>Close one of the junctions, or move them {length} apart.</source><translation>封闭其中一处平面交叉，或使两者相距 {length}。</translation></message>
<message><source>Closed</source><translation>已销项</translation></message>
<message><source>Closed: {closed}. Better: {better}. The same: {same}. Worse: {worse}. New: {new}. Not shown to be closed: {doubtful}.</source><translation>已销项 {closed} 项，好转 {better} 项，不变 {same} 项，恶化 {worse} 项，新增 {new} 项，无法确认销项 {doubtful} 项。</translation></message>
<message><source>Coefficient of the margin on a curve</source><translation>弯道富余量系数</translation></message>
<message><source>Columns, as in B=station; C=elevation</source><translation>列，如 B=station; C=elevation</translation></message>
<message><source>Combination truck (WB)</source><translation>铰接列车（WB）</translation></message>
<message><source>Comparative cost</source><translation>比选造价</translation></message>
<message><source>Compare</source><translation>对比</translation></message>
<message><source>Compare two reviews</source><translation>对比两次核查</translation></message>
<message><source>Compare two reviews…</source><translation>对比两次核查…</translation></message>
<message><source>Comparison of routes</source><translation>路线方案比选</translation></message>
<message><source>Comparison of two reviews</source><translation>两次核查的对比</translation></message>
<message><source>Complex site</source><translation>复杂路段</translation></message>
<message><source>Composite grade</source><translation>合成坡度</translation></message>
<message><source>Compound curve</source><translation>复曲线</translation></message>
<message><source>Confirm what has changed: the ground, an obstacle, a setting, or the way it is checked.</source><translation>请确认改变的是地形、障碍物、设置还是核查方法。</translation></message>
<message><source>Contents</source><translation>目录</translation></message>
<message><source>Contours every {interval}</source><translation>等高距 {interval}</translation></message>
<message><source>Control height field</source><translation>控制高程字段</translation></message>
<message><source>Control heights</source><translation>控制高程</translation></message>
<message><source>Corners that were made PIs, with curves: {count}.</source><translation>已设为交点并配置曲线的转角：{count} 个。</translation></message>
<message><source>Correction of a truck's stopping sight on grades</source><translation>货车停车视距纵坡修正</translation></message>
<message><source>Correction of stopping sight on grades</source><translation>停车视距纵坡修正</translation></message>
<message><source>Corridor Review needs {packages}. Install with your system's package manager, or run "python3 -m pip install {packages}" in the OSGeo4W Shell or a terminal; then restart QGIS.</source><translation>Corridor Review 需要 {packages}。请以系统的包管理器安装，或在 OSGeo4W Shell 或终端运行“python3 -m pip install {packages}”，再重新启动 QGIS。</translation></message>
<message><source>Corridor Review needs {package} {least} or later, and this QGIS has {version}. Update QGIS, or that package.</source><translation>Corridor Review 需要 {package} {least} 或更高版本，此 QGIS 为 {version}。请更新 QGIS 或该软件包。</translation></message>
<message><source>Cost</source><translation>造价</translation></message>
<message><source>Cost of a cubic metre of cut</source><translation>挖方每立方米造价</translation></message>
<message><source>Cost of a cubic metre of fill</source><translation>填方每立方米造价</translation></message>
<message><source>Cost of a metre of bridge</source><translation>桥梁每米造价</translation></message>
<message><source>Cost of a metre of road</source><translation>道路每米造价</translation></message>
<message><source>Cost of a metre of tunnel</source><translation>隧道每米造价</translation></message>
<message><source>Cost per metre field</source><translation>每米费用字段</translation></message>
<message><source>Costs and ranking</source><translation>造价与排名</translation></message>
<message><source>Count</source><translation>项数</translation></message>
<message><source>Count chainage from the other end</source><translation>自另一端起算桩号</translation></message>
<message><source>Crest</source><translation>凸形</translation></message>
<message><source>Critical length</source><translation>临界坡长</translation></message>
<message><source>Critical length of grade</source><translation>临界坡长</translation></message>
<message><source>Cross-section</source><translation>横断面</translation></message>
<message><source>Cross-section and DEM</source><translation>横断面与 DEM</translation></message>
<message><source>Cross-sections, facing forward, {scale} on A3. Offsets and levels in {unit}. The road is drawn level where its crossfall is not known.</source><translation>横断面图，面向桩号增加方向，A3 比例尺 {scale}。偏距与高程单位为 {unit}。横坡未知处，路面按水平绘制。</translation></message>
<message><source>Crossfall, left</source><translation>横坡（左）</translation></message>
<message><source>Crossfall, right</source><translation>横坡（右）</translation></message>
<message><source>Crossfalls need two or more rising stations, each with a left and a right.</source><translation>横坡须有两个以上递增的桩号，且各有左、右侧数值。</translation></message>
<message><source>Crown (%)</source><translation>路拱（%）</translation></message>
<message><source>Cure</source><translation>改善方式</translation></message>
<message><source>Curvature</source><translation>曲率</translation></message>
<message><source>Curvature (left is up)</source><translation>曲率（左弯朝上）</translation></message>
<message><source>Curve</source><translation>曲线</translation></message>
<message><source>Curve length</source><translation>曲线长</translation></message>
<message><source>Curves of one hand have superelevation of both signs; check which are adverse.</source><translation>同向曲线的超高有正有负；请检查哪些是反超高。</translation></message>
<message><source>Cut</source><translation>挖方</translation></message>
<message><source>Cut and fill</source><translation>挖填方</translation></message>
<message><source>Cut back to {offset} from the centreline, or lower the obstacle by {depth}.</source><translation>请清除至距中心线 {offset}，或将障碍物降低 {depth}。</translation></message>
<message><source>Cut back to {offset} from the centreline.</source><translation>请清除至距中心线 {offset}。</translation></message>
<message><source>Cut less fill, with no bulking</source><translation>挖方减填方，未计松方系数</translation></message>
<message><source>Cut slope (across for each one up)</source><translation>挖方边坡（1:n 的 n）</translation></message>
<message><source>Cut: {before} → {after}</source><translation>挖方：{before} → {after}</translation></message>
<message><source>Cycleway</source><translation>自行车道</translation></message>
<message><source>D: suburban, manoeuvre</source><translation>D：郊区，变换行驶</translation></message>
<message><source>DEM</source><translation>DEM</translation></message>
<message><source>DEM heights are read in {unit}, as its CRS states.</source><translation>根据坐标系所载，DEM 高程以 {unit} 读取。</translation></message>
<message><source>DEM heights are read in {unit}, as its band states.</source><translation>根据波段所载，DEM 高程以 {unit} 读取。</translation></message>
<message><source>DEM heights are read in {unit}, as set.</source><translation>根据设置，DEM 高程以 {unit} 读取。</translation></message>
<message><source>Dashed if assumed</source><translation>虚线为假定值</translation></message>
<message><source>Date of review</source><translation>核查日期</translation></message>
<message><source>Deceleration in braking</source><translation>制动减速度</translation></message>
<message><source>Decision points</source><translation>识别点</translation></message>
<message><source>Decision points that lie over {reach} from every route are not checked: {count} in all. The nearest is {off} from {name}, {along} from its start.</source><translation>距每条路线均超过 {reach} 的识别点未检查：共 {count} 处。最近的一处距 {name} {off}（距起点 {along}）。</translation></message>
<message><source>Decision sight case</source><translation>识别视距工况</translation></message>
<message><source>Decision sight distance</source><translation>识别视距</translation></message>
<message><source>Deflection</source><translation>转角</translation></message>
<message><source>Deflection that counts as small</source><translation>小偏角上限</translation></message>
<message><source>Delete a PI</source><translation>删除交点</translation></message>
<message><source>Delete a PVI</source><translation>删除变坡点</translation></message>
<message><source>Design</source><translation>设计</translation></message>
<message><source>Design a road</source><translation>设计道路</translation></message>
<message><source>Design a road…</source><translation>设计道路…</translation></message>
<message><source>Design hour volume {volume}; heavy vehicle factor {factor}; lanes needed {lanes}.</source><translation>设计小时交通量 {volume}；大型车修正系数 {factor}；所需车道数 {lanes}。</translation></message>
<message><source>Design it…</source><translation>进行设计…</translation></message>
<message><source>Design level</source><translation>设计高程</translation></message>
<message><source>Design line</source><translation>设计线</translation></message>
<message><source>Design of {name}</source><translation>{name} 的设计</translation></message>
<message><source>Design speed</source><translation>设计速度</translation></message>
<message><source>Design speed (km/h; mph for a US customary standard)</source><translation>设计速度（km/h；美制规范为 mph）</translation></message>
<message><source>Design speed field</source><translation>设计速度字段</translation></message>
<message><source>Design vehicle</source><translation>设计车辆</translation></message>
<message><source>Design, from Z values, a table or LandXML</source><translation>设计值，取自 Z 值、表格或 LandXML</translation></message>
<message><source>Designer's response</source><translation>设计单位答复</translation></message>
<message><source>Desirable</source><translation>一般值</translation></message>
<message><source>Desirable superelevation</source><translation>推荐超高</translation></message>
<message><source>Diagrams</source><translation>分析图</translation></message>
<message><source>Diagrams and cross-sections</source><translation>分析图及横断面图</translation></message>
<message><source>Direction</source><translation>方向</translation></message>
<message><source>Direction of chainage</source><translation>桩号方向</translation></message>
<message><source>Distance</source><translation>距离</translation></message>
<message><source>Distance from the start</source><translation>距起点距离</translation></message>
<message><source>Divisor of a climbing lane's entry taper</source><translation>爬坡车道起点渐变除数</translation></message>
<message><source>Divisor of a climbing lane's exit taper</source><translation>爬坡车道终点渐变除数</translation></message>
<message><source>Document number</source><translation>文件编号</translation></message>
<message><source>Does not meet the standard. Failures: {fails}, of which certain: {certain}.</source><translation>不符合规范。不符合 {fails} 处，其中确定者 {certain} 处。</translation></message>
<message><source>Drag a handle. Double-click adds a PI or PVI, and Delete removes it.</source><translation>拖动控制柄。双击可添加交点或变坡点，按 Delete 可删除。</translation></message>
<message><source>Draw on the map</source><translation>在地图上绘制</translation></message>
<message><source>Draw the curve with more vertices.</source><translation>请以较多顶点绘制曲线。</translation></message>
<message><source>Draw the road across the gap, and review it again.</source><translation>请补画缺口处的道路，再重新检查。</translation></message>
<message><source>Driver's eye height</source><translation>驾驶员视线高</translation></message>
<message><source>E: urban, manoeuvre</source><translation>E：城市，变换行驶</translation></message>
<message><source>Each TIN surface becomes a DEM beside the output. With no CRS here or in the file, the result is in local coordinates, in metres.</source><translation>每个 TIN 曲面会转为 DEM，存放在输出文件旁。此处与文件皆无坐标系时，结果采用局部坐标，单位为米。</translation></message>
<message><source>Each needs a height above the ground.</source><translation>均须有距地面的高度。</translation></message>
<message><source>Each point to pass through must be {least} or more from the one before and the one after, the ends included.</source><translation>每个必经点与前后各点（含起点、终点）须相距 {least} 以上。</translation></message>
<message><source>Earlier No.</source><translation>前次编号</translation></message>
<message><source>Earlier chainage</source><translation>前次桩号</translation></message>
<message><source>Earlier finding</source><translation>前次核查结果</translation></message>
<message><source>Earlier review</source><translation>前次核查</translation></message>
<message><source>Earlier route</source><translation>前次路线</translation></message>
<message><source>Earlier severity</source><translation>前次判定</translation></message>
<message><source>Ease the grade after {length}, or add a climbing lane.</source><translation>请于 {length} 之后放缓纵坡，或增设爬坡车道。</translation></message>
<message><source>Easing figures may not be equalled (1 for yes)</source><translation>缓和坡段不得等于规定值（1 为是）</translation></message>
<message><source>Easing section</source><translation>缓和坡段</translation></message>
<message><source>Easting</source><translation>东坐标</translation></message>
<message><source>Edit</source><translation>编辑</translation></message>
<message><source>Edit the PIs on the map</source><translation>在地图上编辑交点</translation></message>
<message><source>Elev. {level}</source><translation>高程 {level}</translation></message>
<message><source>Elevation</source><translation>高程</translation></message>
<message><source>Elevation {height}, curve of {length}</source><translation>高程 {height}，竖曲线长 {length}</translation></message>
<message><source>Elevations that include trees and buildings; not heights above the ground.</source><translation>含树木与建筑物的高程，而非距地面的高度。</translation></message>
<message><source>End</source><translation>终点</translation></message>
<message><source>End of curve</source><translation>曲线终点</translation></message>
<message><source>Ends, control heights, locked points and accepted exceptions stay. The layer of changes shows before and after, and the notes say what could not be mended.</source><translation>起终点、控制高程、锁定点及已批准的例外保持不变。更改图层显示修正前后，注记说明无法修正的项目。</translation></message>
<message><source>Enter it to check grades</source><translation>输入后才核查纵坡</translation></message>
<message><source>Enter no_spiral_radius_m as an override.</source><translation>请以自定义限值输入 no_spiral_radius_m。</translation></message>
<message><source>Enter the figure as an override, or in a standard of your own.</source><translation>请以自定义限值或自定义规范输入该数值。</translation></message>
<message><source>Entry spiral</source><translation>第一缓和曲线</translation></message>
<message><source>Entry taper</source><translation>分流渐变段</translation></message>
<message><source>Error</source><translation>误差</translation></message>
<message><source>Exceptions that have lapsed: {count}.</source><translation>已失效的例外：{count} 项。</translation></message>
<message><source>Existing ground</source><translation>原地面线</translation></message>
<message><source>Existing is fitted to the DEM; design comes from Z values, a table or LandXML; proposed is laid over the ground.</source><translation>既有道路由 DEM 拟合；设计取自 Z 值、表格或 LandXML；拟定则根据地面布设。</translation></message>
<message><source>Existing road, fitted to the DEM</source><translation>既有道路，由 DEM 拟合</translation></message>
<message><source>Exit spiral</source><translation>第二缓和曲线</translation></message>
<message><source>Exit taper</source><translation>汇流渐变段</translation></message>
<message><source>Export</source><translation>导出</translation></message>
<message><source>Export a report</source><translation>导出报告</translation></message>
<message><source>Export the PI and PVI tables</source><translation>导出交点表和变坡点表</translation></message>
<message><source>Exported</source><translation>已导出</translation></message>
<message><source>Exporting {name}</source><translation>正在导出 {name}</translation></message>
<message><source>Export…</source><translation>导出…</translation></message>
<message><source>Expressway</source><translation>高速公路、快速路</translation></message>
<message><source>Extend the line past the curve.</source><translation>请将线延伸至曲线以外。</translation></message>
<message><source>Extend the profile.</source><translation>请延伸纵断面。</translation></message>
<message><source>Eye height at a junction</source><translation>平面交叉视线高</translation></message>
<message><source>Eye height under a structure</source><translation>跨线构造物下视线高</translation></message>
<message><source>Factor of junction sight on grades</source><translation>交叉口视距纵坡修正系数</translation></message>
<message><source>Fail</source><translation>不符合</translation></message>
<message><source>Fail now</source><translation>本次不符合</translation></message>
<message><source>Failed before</source><translation>前次不符合</translation></message>
<message><source>Failing</source><translation>不符合长度</translation></message>
<message><source>Failing length</source><translation>不符合长度</translation></message>
<message><source>Failing length by rule</source><translation>各项目不符合长度</translation></message>
<message><source>Failing length: {length}. Sites: {sites}. Warnings: {warnings}. Accepted exceptions: {accepted}.</source><translation>不符合长度 {length}，问题路段 {sites} 处，警告 {warnings} 处，已批准的例外 {accepted} 处。</translation></message>
<message><source>Failures</source><translation>不符合</translation></message>
<message><source>Failures: {count}</source><translation>不合格：{count}</translation></message>
<message><source>Failures: {fails}. Warnings: {warnings}. Unchecked stretches: {unchecked}.</source><translation>不符合 {fails} 处，警告 {warnings} 处，未核查路段 {unchecked} 处。</translation></message>
<message><source>Fall</source><translation>总下降</translation></message>
<message><source>Feature {label} of {name} has "{clearance}" in the clearance field and "{width}" as its width. Give a clearance such as 4.5 m or 15 ft, and a width or none.</source><translation>{name} 的要素 {label}，净高字段为“{clearance}”，宽度为“{width}”。请填入如 4.5 m 或 15 ft 的净高；宽度可填或留空。</translation></message>
<message><source>Feature {label} of {name} has a height below zero; give its height above the ground.</source><translation>{name} 的要素 {label} 高度小于零；请填入其高出地面的高度。</translation></message>
<message><source>Feature {label} of {name} has no cost per metre; give it a number, zero or more, in the cost field.</source><translation>{name} 的要素 {label} 没有每米费用；请在费用字段填入零或正数。</translation></message>
<message><source>Feature {label} of {name} has no height; give it a number in the height field.</source><translation>{name} 的要素 {label} 没有高度；请在高度字段填入数字。</translation></message>
<message><source>Feature {label} of {name} is a point, which hides nothing; buffer it to its real size.</source><translation>{name} 的要素 {label} 是点，无法遮挡视线；请用缓冲区扩大至实际尺寸。</translation></message>
<message><source>Feature {label} of {name} needs a number above zero in the clearance field, and a number or nothing as its width.</source><translation>{name} 的要素 {label} 的净高字段须为大于零的数字，宽度须为数字或留空。</translation></message>
<message><source>Feature {label} runs back over itself; that stretch is reviewed once.</source><translation>要素 {label} 有折返重叠；该路段只核查一次。</translation></message>
<message><source>Feature {label} was left out. {reason}</source><translation>已跳过要素 {label}。{reason}</translation></message>
<message><source>Field of the carriageway's width</source><translation>行车道总宽字段</translation></message>
<message><source>Field of the number of lanes</source><translation>车道数字段</translation></message>
<message><source>Figure</source><translation>项目</translation></message>
<message><source>File</source><translation>文件</translation></message>
<message><source>Fill</source><translation>填方</translation></message>
<message><source>Fill (+), cut (-)</source><translation>填高（+）挖深（-）</translation></message>
<message><source>Fill slope (across for each one down)</source><translation>填方边坡（1:n 的 n）</translation></message>
<message><source>Fill: {before} → {after}</source><translation>填方：{before} → {after}</translation></message>
<message><source>Find routes</source><translation>搜索路线</translation></message>
<message><source>Find routes…</source><translation>搜索路线…</translation></message>
<message><source>Finding</source><translation>说明</translation></message>
<message><source>Finding {number} is worse or longer than what was accepted.</source><translation>第 {number} 项核查结果比当初批准的更严重或更长。</translation></message>
<message><source>Finding {number}: the sight line is blocked {offset} from the centreline.</source><translation>第 {number} 项：视线在距中线 {offset} 处受阻。</translation></message>
<message><source>Findings</source><translation>核查结果</translation></message>
<message><source>Findings are matched by rule and by place on the ground. Those that have split or merged count once, and are judged by the worst of them.</source><translation>核查结果按项目及实地位置配对。拆分或合并的只计一项，并按其中最严重的判定。</translation></message>
<message><source>Findings with your own entries that are gone: {count}. The entries are kept in the table {table}.</source><translation>含有您自行填写内容、但已不存在的核查结果：{count} 项。这些内容保留在数据表 {table} 中。</translation></message>
<message><source>Fit less ground</source><translation>拟合与地面高差</translation></message>
<message><source>Fitted curves: do not set out from them.</source><translation>曲线为拟合所得，不可用于放样。</translation></message>
<message><source>Fitted grade line</source><translation>设计线（拟合）</translation></message>
<message><source>Fitted level</source><translation>拟合高程</translation></message>
<message><source>Flatten the curve to a radius of {radius}.</source><translation>请将曲线半径加大至 {radius}。</translation></message>
<message><source>Flow that warrants a climbing lane</source><translation>应设爬坡车道的交通量</translation></message>
<message><source>Follow the climb with a grade of {grade} or less.</source><translation>在上坡后接不大于 {grade} 的纵坡。</translation></message>
<message><source>Follow the climb with an easing section.</source><translation>请在上坡之后设置缓和坡段。</translation></message>
<message><source>Follow the climb with {length} at {grade} or less.</source><translation>在上坡后接 {length}、纵坡不大于 {grade} 的缓和坡段。</translation></message>
<message><source>Footway</source><translation>人行道</translation></message>
<message><source>For a finding nearby: {reason}</source><translation>配合邻近的问题：{reason}</translation></message>
<message><source>For {length} a side slope does not meet the DEM; the earthwork there is too low, or needs a wall.</source><translation>有 {length} 的边坡未与 DEM 相交；该处土方量偏低，或须设挡土墙。</translation></message>
<message><source>For {length} the DEM is at exactly zero. That is taken for water, and costed as a bridge unless the road is in a tunnel.</source><translation>有 {length} 的 DEM 高程恰为零，视为水域；除隧道路段外，按桥梁计价。</translation></message>
<message><source>For {length} the line has no heights, and the design's profile is drawn across the gap; check it there.</source><translation>线条有 {length} 没有高程，设计纵断面直接跨过该段；请检查该处。</translation></message>
<message><source>For {length}, between {first} and {last} along the route, the DEM shows another crossfall than the design's. There the measured one is checked, typically to within {error}.</source><translation>距路线起点 {first} 至 {last} 之间有 {length}，DEM 显示的横坡与设计不同。该处核查量测值，误差一般在 {error} 以内。</translation></message>
<message><source>Forward</source><translation>正向</translation></message>
<message><source>Found routes</source><translation>搜索所得路线</translation></message>
<message><source>Frames show the sheets</source><translation>图框为各幅范围</translation></message>
<message><source>From</source><translation>起点</translation></message>
<message><source>From the field {name}, or else {speed}</source><translation>取自 {name} 字段，其余为 {speed}</translation></message>
<message><source>From the file</source><translation>按文件</translation></message>
<message><source>General</source><translation>一般</translation></message>
<message><source>Generated DEM (sample)</source><translation>程序生成的 DEM（示例）</translation></message>
<message><source>Generated road (sample)</source><translation>程序生成的道路（示例）</translation></message>
<message><source>Geometric design review</source><translation>路线几何设计核查</translation></message>
<message><source>Give a DEM that covers this stretch.</source><translation>请提供涵盖此路段的 DEM。</translation></message>
<message><source>Give a fine DEM that covers the roadside.</source><translation>请提供涵盖路侧的精细 DEM。</translation></message>
<message><source>Give a radius of at least {least}.</source><translation>半径请至少取 {least}。</translation></message>
<message><source>Give a radius or a length of at most {most}.</source><translation>半径或长度请勿超过 {most}。</translation></message>
<message><source>Give a surface model of elevations that covers the roadside.</source><translation>请提供覆盖路侧、以高程表示的数字表面模型。</translation></message>
<message><source>Give at most {count} points to pass through.</source><translation>必经点最多只能有 {count} 个。</translation></message>
<message><source>Give both lines one name, and review them again.</source><translation>请将两条线设为同一名称，再重新检查。</translation></message>
<message><source>Give closer and more exact levels, or a profile table.</source><translation>请提供更密且更精确的高程，或纵断面表。</translation></message>
<message><source>Give either a line or a table of PIs, and not both.</source><translation>请提供线条或交点表，二者选一。</translation></message>
<message><source>Give it spirals of {length}.</source><translation>请设置长 {length} 的缓和曲线。</translation></message>
<message><source>Give the curve the normal crown.</source><translation>请在此曲线采用正常路拱。</translation></message>
<message><source>Give the curve {length} on each side of its PVI.</source><translation>将竖曲线在变坡点两侧各设为 {length}。</translation></message>
<message><source>Give the road the normal crown.</source><translation>请采用正常路拱。</translation></message>
<message><source>Gone, road unchanged</source><translation>消失但道路未变</translation></message>
<message><source>Grade</source><translation>纵坡</translation></message>
<message><source>Grade ahead (%)</source><translation>前方坡度（%）</translation></message>
<message><source>Grade at a junction</source><translation>交叉口纵坡</translation></message>
<message><source>Grade in (%)</source><translation>进入坡度（%）</translation></message>
<message><source>Grade of an easing section</source><translation>缓和坡段纵坡</translation></message>
<message><source>Grade out (%)</source><translation>离开坡度（%）</translation></message>
<message><source>Grades</source><translation>纵坡</translation></message>
<message><source>Greatest crossfall of a tangent</source><translation>直线段最大横坡</translation></message>
<message><source>Greatest length of a grade</source><translation>最大坡长</translation></message>
<message><source>Greatest shift of a spiral</source><translation>缓和曲线最大内移值</translation></message>
<message><source>Greatest sustained grade</source><translation>连续路段最大平均纵坡</translation></message>
<message><source>Ground</source><translation>地面线</translation></message>
<message><source>Ground level</source><translation>地面高程</translation></message>
<message><source>Hand</source><translation>转向</translation></message>
<message><source>Headlight height</source><translation>前照灯高度</translation></message>
<message><source>Headlight sight distance</source><translation>前照灯视距</translation></message>
<message><source>Headlight sight is not asked for on {length} of road that has lighting. Its sags must still meet their K.</source><translation>设有照明的 {length} 路段不要求前照灯视距，其凹形竖曲线仍须满足 K 值。</translation></message>
<message><source>Headlights light the lane for {length}</source><translation>前照灯照亮车道 {length}</translation></message>
<message><source>Headroom in tunnels (m)</source><translation>隧道净高（m）</translation></message>
<message><source>Heavy rain</source><translation>多雨地区</translation></message>
<message><source>Heights of a route</source><translation>路线的高程</translation></message>
<message><source>Hillshade</source><translation>山体阴影</translation></message>
<message><source>Horizontal curves</source><translation>平曲线</translation></message>
<message><source>Horizontal {horizontal}, vertical {vertical} on A3</source><translation>A3 比例尺：横向 {horizontal}，竖向 {vertical}</translation></message>
<message><source>How the table of PVIs is read</source><translation>变坡点表的读法</translation></message>
<message><source>If the road class is {name}: {finding}</source><translation>若道路等级为 {name}：{finding}</translation></message>
<message><source>Import LandXML</source><translation>导入 LandXML</translation></message>
<message><source>Import LandXML…</source><translation>导入 LandXML…</translation></message>
<message><source>In places, the heights do not show how far headlights reach.</source><translation>部分路段的高程无法反映前照灯的照射距离。</translation></message>
<message><source>In the standard, {key} {problem}</source><translation>规范中的 {key} {problem}</translation></message>
<message><source>Inputs and assumptions</source><translation>输入数据与假设</translation></message>
<message><source>It complies as well as {name}, and leads most on {figure}, by {lead}.</source><translation>其符合规范的程度与 {name} 相当，而{figure}领先最多，达 {lead}。</translation></message>
<message><source>It depends on the road class; choose one that has this design speed.</source><translation>结果取决于道路等级；请选择具有此设计速度的等级。</translation></message>
<message><source>It doubles back {distance} from its start; draw that turn with two corners.</source><translation>路线在距起点 {distance} 处折返；请用两个转角绘制该回头弯。</translation></message>
<message><source>It ends at a fork. To review past the fork, name the routes in a field.</source><translation>它止于岔路口。若要越过岔路口核查，请以字段指定路线名称。</translation></message>
<message><source>It has a curve, but no coordinates; fill them in.</source><translation>此行有曲线却没有坐标；请填入坐标。</translation></message>
<message><source>It has a curve, but no station or elevation; fill them in.</source><translation>此行有竖曲线，却没有桩号与高程；请填上。</translation></message>
<message><source>It has a spiral but no radius; fill that in.</source><translation>此行有缓和曲线却没有半径；请填入半径。</translation></message>
<message><source>It has become a failure, falls further short, or is as bad and longer.</source><translation>已转为不符合、与限值差距更大，或程度相同但范围更长。</translation></message>
<message><source>It has more cells than there are headings; head every column, and check for commas or spaces within numbers.</source><translation>此行的单元格多于表头；请为每列加上表头，并检查数字中是否夹有逗号或空格。</translation></message>
<message><source>It has no length.</source><translation>它没有长度。</translation></message>
<message><source>It has no line.</source><translation>它不含线。</translation></message>
<message><source>It has no room until the PVIs are moved apart.</source><translation>须先拉开变坡点的间距，才有足够空间。</translation></message>
<message><source>It has the least length that fails or has no data: {own}, against {other} on {name}.</source><translation>其不符合规范或无数据的长度最短：{own}，{name} 则为 {other}。</translation></message>
<message><source>It holds stop, yield, none or signals. Empty means stop.</source><translation>内容为停、让、无或信号；空白视为停。</translation></message>
<message><source>It is longer than {most}; split it, or check the layer's CRS.</source><translation>其长度超过 {most}；请分段，或检查图层的坐标系。</translation></message>
<message><source>It is no longer found, though the road there is as it was. It is not closed.</source><translation>已不再出现，但该处道路并未改变，不算销项。</translation></message>
<message><source>It is one end of a curve; give each curve a row for its start, its PVI and its end.</source><translation>此行是曲线的一端；每条曲线的起点、变坡点和终点请各占一行。</translation></message>
<message><source>It is shorter than {least}; draw a longer line.</source><translation>其长度不足 {least}；请绘制较长的线。</translation></message>
<message><source>It is still found, against another limit.</source><translation>仍然存在，但所根据的限值不同。</translation></message>
<message><source>It is still found, but is now a warning, nearer the limit, or as bad and shorter.</source><translation>仍然存在，但已转为警告、更接近限值，或程度相同但范围较短。</translation></message>
<message><source>It is the only row of route "{route}"; check the name.</source><translation>路线“{route}”只有这一行；请检查名称。</translation></message>
<message><source>It lies within a curve and is not its PVI, so it is not used.</source><translation>此行位于曲线内且不是其变坡点，因此未使用。</translation></message>
<message><source>It needs a change of plan, and only the profile was mended.</source><translation>此项须调整平面线形，而本次仅修正纵断面。</translation></message>
<message><source>It needs a change of profile, and only the plan was mended.</source><translation>此项须调整纵断面，而本次仅修正平面线形。</translation></message>
<message><source>It needs headlight_height_m, headlight_beam_deg and stopping_sight_m. Enter what is missing as an override.</source><translation>需要 headlight_height_m、headlight_beam_deg 和 stopping_sight_m。请以自定义限值输入缺少的数值。</translation></message>
<message><source>It passes at {speed}.</source><translation>设计速度 {speed} 时可符合。</translation></message>
<message><source>It passes {distance} from point {number}; no legal curve was found that comes nearer.</source><translation>路线距第 {number} 个必经点 {distance}；找不到更靠近且符合规范的曲线。</translation></message>
<message><source>It repeats another feature.</source><translation>它与另一个要素重复。</translation></message>
<message><source>It repeats the row before, and is not used.</source><translation>与前一行重复，未采用。</translation></message>
<message><source>It replaces the standard's. AASHTO's grades are unchecked without it.</source><translation>取代规范的数值。采用 AASHTO 时，未输入则不核查纵坡。</translation></message>
<message><source>It scatters by up to {noise} about a fitted road.</source><translation>相对于拟合路面的误差最大为 {noise}。</translation></message>
<message><source>It scatters by {noise} about the fitted road.</source><translation>相对于拟合路面的误差为 {noise}。</translation></message>
<message><source>It states a grade of {stated}, but the stations and elevations give {found}, which is used; check them.</source><translation>表列坡度为 {stated}，但由桩号与高程算得 {found}（已采用）；请检查。</translation></message>
<message><source>It ties with {name}.</source><translation>与 {name} 不分高下。</translation></message>
<message><source>It was saved by a newer version of the plugin; update the plugin.</source><translation>这是由较新版的插件所保存；请更新插件。</translation></message>
<message><source>Item</source><translation>项目</translation></message>
<message><source>Its M values are missing, or are not distances in m, km, ft or mi, so chainage starts at 0.</source><translation>其 M 值缺失，或不是以 m、km、ft、mi 计的距离，故桩号从 0 起算。</translation></message>
<message><source>Its coordinates are not all numbers; mend the line.</source><translation>其坐标并非都是数字；请修正该线。</translation></message>
<message><source>Its coordinates fit only with the easting first, and are read that way.</source><translation>其坐标须以东坐标在前才吻合，已照此读取。</translation></message>
<message><source>Its coordinates lie outside its CRS; set the layer's true CRS.</source><translation>其坐标超出坐标系的范围；请设置图层正确的坐标系。</translation></message>
<message><source>Its coordinates lie outside the area of {crs}; check the CRS and the units.</source><translation>其坐标在 {crs} 的适用范围之外；请检查 CRS 和单位。</translation></message>
<message><source>Its crossfall has no unit, where others have one; write them alike.</source><translation>其横坡没有单位，其他行却有；请统一写法。</translation></message>
<message><source>Its curve is not used, as the first and last PIs can have none.</source><translation>第一个和最后一个交点不能有曲线，故未采用其曲线。</translation></message>
<message><source>Its curve is not used, as the first and last PVIs can have none.</source><translation>起点与终点不能设竖曲线，故未采用此曲线。</translation></message>
<message><source>Its curves turn against their own points, so cw and ccw are read exchanged.</source><translation>其曲线转向与点位不符，故将 cw 与 ccw 对调读取。</translation></message>
<message><source>Its design speeds were left out. {reason}</source><translation>其设计速度已略过。{reason}</translation></message>
<message><source>Its elements are fitted to the line, and lie within {distance} of its vertices.</source><translation>其线形单元由线条拟合而得，与各顶点相距不超过 {distance}。</translation></message>
<message><source>Its elements are fitted. They lie within {usual} m of 95 % of the line, and at most {most} m from it, at {chainage}.</source><translation>其线元为拟合所得。中心线有 95 % 与其相距不超过 {usual} m，最大偏离 {most} m，位于 {chainage}。</translation></message>
<message><source>Its elements were fitted, and are now taken as an exact design.</source><translation>其线形要素原为拟合所得，现视为精确的设计。</translation></message>
<message><source>Its finding is gone, or has become part of another.</source><translation>其核查结果已不存在，或已并入另一项。</translation></message>
<message><source>Its format_version is not one that the plugin writes; review the route again.</source><translation>其 format_version 不是本插件写入的值；请重新核查路线。</translation></message>
<message><source>Its length was {before}, and is {now}.</source><translation>长度由 {before} 变为 {now}。</translation></message>
<message><source>Its line has been edited, so it is reviewed as drawn, not by its stored elements.</source><translation>其线形已被编辑，故按所绘线形核查，不采用所保存的线元。</translation></message>
<message><source>Its line has been edited, so its plan is reviewed as drawn. It keeps its stored profile and chainage.</source><translation>其线已被编辑，平面按所绘形状检查；已保存的纵断面和桩号仍予保留。</translation></message>
<message><source>Its name was cut to {count} characters.</source><translation>其名称已截短为 {count} 个字符。</translation></message>
<message><source>Its one-way pieces oppose each other, so it is checked both ways. Features against the rest: {labels}.</source><translation>其单行路段的方向互相冲突，因此按双向检查。与其余方向相反的要素：{labels}。</translation></message>
<message><source>Its points are ends, are locked, or belong to an accepted exception.</source><translation>其交点为起终点、已锁定，或属于已批准的例外。</translation></message>
<message><source>Its profile was proposed from the DEM.</source><translation>其纵断面是根据 DEM 拟定的。</translation></message>
<message><source>Its station is not past the one before; put the stations in order.</source><translation>其桩号未大于前一点；请按桩号排序。</translation></message>
<message><source>Its station is out of order; check it.</source><translation>其桩号顺序有误；请检查。</translation></message>
<message><source>Its stored elements are damaged; import the design again.</source><translation>所保存的线元已损坏；请重新导入设计。</translation></message>
<message><source>Its stored superelevation no longer fits the line, and is not used.</source><translation>其存储的超高已与线形不符，不予采用。</translation></message>
<message><source>Its superelevation is left out where the plan has been changed.</source><translation>平面线形已更改之处，其超高未予导出。</translation></message>
<message><source>Its superelevation is taken for fractions, so that 0.02 is 2 %.</source><translation>其超高视为小数，即 0.02 为 2 %。</translation></message>
<message><source>Its superelevation is taken to bank each curve inwards unless marked adverse, from a crown of {crown}.</source><translation>除标为反超高者外，其超高视为向各曲线内侧倾斜，路拱取 {crown}。</translation></message>
<message><source>Its superelevation was left out. {reason}</source><translation>其超高未予采用。{reason}</translation></message>
<message><source>Its {kind} gives a curve of {length}, which is used, but its {other} gives {other_length}; check both, and the elevations.</source><translation>按{kind}得曲线长 {length}（已采用），按{other}则为 {other_length}；请检查两者及高程。</translation></message>
<message><source>Its {kind} is missing; fill it in.</source><translation>缺少{kind}；请填上。</translation></message>
<message><source>Join the lines of the whole climb under one name, and review it again.</source><translation>请将整段上坡的线段以同一名称连接后重新核查。</translation></message>
<message><source>Junction</source><translation>交叉口</translation></message>
<message><source>Junction control field</source><translation>交叉口控制方式字段</translation></message>
<message><source>Junction sight to cross from a stop</source><translation>停车让行的穿越视距</translation></message>
<message><source>Junction sight to cross from a yield</source><translation>减速让行的穿越视距</translation></message>
<message><source>Junction sight to turn from a stop</source><translation>停车让行的转弯视距</translation></message>
<message><source>Junction sight with no control or signals</source><translation>无控制或信号控制的交叉口视距</translation></message>
<message><source>Junctions</source><translation>交叉口</translation></message>
<message><source>Junctions that lie over {reach} from every route are not checked: {count} in all. The nearest is {off} from {name}, {along} from its start.</source><translation>距每条路线均超过 {reach} 的交叉口未检查：共 {count} 处。最近的一处距 {name} {off}（距起点 {along}）。</translation></message>
<message><source>K</source><translation>K</translation></message>
<message><source>K of a crest</source><translation>凸形竖曲线 K 值</translation></message>
<message><source>K of a sag</source><translation>凹形竖曲线 K 值</translation></message>
<message><source>K value</source><translation>K 值</translation></message>
<message><source>KML needs a place on the Earth; import the design again with its CRS.</source><translation>KML 需要地理位置；请指定坐标系后重新导入设计。</translation></message>
<message><source>Keep a copy as an alternative</source><translation>保留副本作为比较方案</translation></message>
<message><source>Keep the grade here to {grade}.</source><translation>请将此处纵坡控制在 {grade} 以内。</translation></message>
<message><source>Keep the grade on this curve to {grade}.</source><translation>请将此曲线上的纵坡限制在 {grade} 以内。</translation></message>
<message><source>Keep the grade to {grade} for {length} from the bridge.</source><translation>距桥头 {length} 内的纵坡不超过 {grade}。</translation></message>
<message><source>Keep the grade to {grade} or less from here; or accept it, with a climbing lane.</source><translation>自此处起将纵坡保持在 {grade} 以下；或予以接受并设置爬坡车道。</translation></message>
<message><source>Keep the grade under {grade} from here, or add a climbing lane.</source><translation>请自此处起将纵坡维持在 {grade} 以下，或增设爬坡车道。</translation></message>
<message><source>Kept as {name}. The Routes tab compares them.</source><translation>已保留为 {name}。可在“路线”选项卡中比较。</translation></message>
<message><source>Key map</source><translation>索引图</translation></message>
<message><source>Kind</source><translation>类型</translation></message>
<message><source>LT</source><translation>左</translation></message>
<message><source>LandXML file</source><translation>LandXML 文件</translation></message>
<message><source>LandXML has no coordinates in degrees; choose the projected CRS of the design.</source><translation>LandXML 不使用经纬度；请选择该设计的投影坐标系。</translation></message>
<message><source>Lane width (m)</source><translation>车道宽（m）</translation></message>
<message><source>Lane width field</source><translation>车道宽度字段</translation></message>
<message><source>Lanes, in both directions together</source><translation>双向合计车道数</translation></message>
<message><source>Lanes, widths, one-way traffic or lighting are taken from: {names}. Where those are empty, the settings apply.</source><translation>车道、宽度、单行或照明取自：{names}。其值为空之处采用设置值。</translation></message>
<message><source>Lanes: {lanes} of {lane}, shoulders of {shoulder}; slopes of 1:{cut} in cut and 1:{fill} in fill.</source><translation>{lanes} 车道，各宽 {lane}，路肩宽 {shoulder}；挖方边坡 1:{cut}，填方边坡 1:{fill}。</translation></message>
<message><source>Lanes: {lanes} of {lane}; shoulders of {shoulder}.</source><translation>车道：{lanes} 条，各宽 {lane}；路肩 {shoulder}。</translation></message>
<message><source>Lanes: {lanes} of {lane}; shoulders of {shoulder}; a median of {median}.</source><translation>车道：{lanes} 条，各宽 {lane}；路肩 {shoulder}；中间带 {median}。</translation></message>
<message><source>Language</source><translation>语言</translation></message>
<message><source>Lapsed exceptions</source><translation>已失效的例外</translation></message>
<message><source>Large semitrailer (WB15)</source><translation>大型半挂车（WB15）</translation></message>
<message><source>Large semitrailer (WB50)</source><translation>大型半挂车（WB50）</translation></message>
<message><source>Later No.</source><translation>本次编号</translation></message>
<message><source>Later chainage</source><translation>本次桩号</translation></message>
<message><source>Later finding</source><translation>本次核查结果</translation></message>
<message><source>Later review</source><translation>本次核查</translation></message>
<message><source>Later route</source><translation>本次路线</translation></message>
<message><source>Later severity</source><translation>本次判定</translation></message>
<message><source>Lateral clearance</source><translation>横净距</translation></message>
<message><source>Leading sites</source><translation>主要问题路段</translation></message>
<message><source>Least arc of a compound curve</source><translation>复曲线圆曲线段最小长度</translation></message>
<message><source>Least crossfall of a tangent</source><translation>直线段最小横坡</translation></message>
<message><source>Least grade in a cut</source><translation>路堑最小纵坡</translation></message>
<message><source>Least grade on a structure</source><translation>桥隧最小纵坡</translation></message>
<message><source>Least headroom</source><translation>最小净高</translation></message>
<message><source>Least length of a climbing lane</source><translation>爬坡车道最小长度</translation></message>
<message><source>Least length of a curve</source><translation>平曲线最小长度</translation></message>
<message><source>Least length of a grade</source><translation>最小坡长</translation></message>
<message><source>Least length of a spiral</source><translation>缓和曲线最小长度</translation></message>
<message><source>Least length of a vertical curve</source><translation>竖曲线最小长度</translation></message>
<message><source>Least radius</source><translation>圆曲线最小半径</translation></message>
<message><source>Least relative gradient of the runoff</source><translation>最小超高渐变率</translation></message>
<message><source>Least shift of a spiral</source><translation>缓和曲线最小内移值</translation></message>
<message><source>Least spacing of junctions</source><translation>平面交叉最小间距</translation></message>
<message><source>Least superelevation</source><translation>最小超高</translation></message>
<message><source>Least travel time of the runoff</source><translation>超高过渡最短行驶时间</translation></message>
<message><source>Least widening that is built</source><translation>须设置的最小加宽</translation></message>
<message><source>Leave it empty to use a field with a usual name, if there is one.</source><translation>留空时，若有常用名称的字段则自动采用。</translation></message>
<message><source>Left</source><translation>左弯</translation></message>
<message><source>Left edge</source><translation>左侧边缘</translation></message>
<message><source>Left is up</source><translation>左弯朝上</translation></message>
<message><source>Length</source><translation>长度</translation></message>
<message><source>Length after the PVI</source><translation>变坡点后曲线长</translation></message>
<message><source>Length before the PVI</source><translation>变坡点前曲线长</translation></message>
<message><source>Length constant for small deflections</source><translation>小偏角曲线长度常数</translation></message>
<message><source>Length in areas</source><translation>各类区域内长度</translation></message>
<message><source>Length in {kind} ({unit})</source><translation>{kind}内长度（{unit}）</translation></message>
<message><source>Length of an easing section</source><translation>缓和坡段长度</translation></message>
<message><source>Length of curve</source><translation>平曲线长度</translation></message>
<message><source>Length over which a grade is sustained</source><translation>平均纵坡计算长度</translation></message>
<message><source>Lengthen the arc to {length}.</source><translation>将圆曲线加长至 {length}。</translation></message>
<message><source>Lengthen the curve to {length}.</source><translation>请将曲线加长至 {length}。</translation></message>
<message><source>Lengthen the sag to {length}.</source><translation>请将凹形竖曲线加长至 {length}。</translation></message>
<message><source>Lengthen the spiral to the radius of {radius} to {length}.</source><translation>将衔接半径 {radius} 的缓和曲线加长至 {length}。</translation></message>
<message><source>Lengthen the spiral to {length}.</source><translation>将缓和曲线加长至 {length}。</translation></message>
<message><source>Lengthen the tangent to {length}, or add spirals.</source><translation>将直线加长至 {length}，或增设缓和曲线。</translation></message>
<message><source>Lengths and elevations are in {unit}. K is the length per 1 % of change in grade.</source><translation>长度与高程单位为 {unit}。K 为坡度每变化 1 % 的曲线长。</translation></message>
<message><source>Lengths and levels in {unit}.</source><translation>长度与高程单位为 {unit}。</translation></message>
<message><source>Lengths are in {unit}. Coordinates are in {crs}. A deflection includes the spirals.</source><translation>长度单位为 {unit}。坐标系为 {crs}。转角包含缓和曲线。</translation></message>
<message><source>Lengths are true, and heights are drawn {times} times their size.</source><translation>长度为实际尺寸，高程放大 {times} 倍。</translation></message>
<message><source>Let the route wind, or lower the design speed.</source><translation>请迂回展线，或降低设计速度。</translation></message>
<message><source>Let the truck regain its speed on a flatter stretch before here.</source><translation>请在此处之前设缓坡段，让载重汽车恢复速度。</translation></message>
<message><source>Lighting field</source><translation>照明字段</translation></message>
<message><source>Limit</source><translation>极限值</translation></message>
<message><source>Limit length</source><translation>最大坡长</translation></message>
<message><source>Limit length of grade</source><translation>最大坡长</translation></message>
<message><source>Limits</source><translation>限值</translation></message>
<message><source>Limits to override, as in max_grade_pct=7; crest_k=20</source><translation>自定义限值，例如 max_grade_pct=7; crest_k=20</translation></message>
<message><source>Limits…</source><translation>限值…</translation></message>
<message><source>Line beside the road</source><translation>中心线偏离道路</translation></message>
<message><source>Line {line}: {problem}</source><translation>第 {line} 行：{problem}</translation></message>
<message><source>Lines that end on the road or cross it. Each gets its sight triangles.</source><translation>终止于道路或穿过道路的线；分别核查通视三角区。</translation></message>
<message><source>List of sites</source><translation>问题路段一览表</translation></message>
<message><source>Listed here: {listed} of {count}. The full list is in the spreadsheet; export the review as XLSX.</source><translation>共 {count} 项，此处列出 {listed} 项。完整清单见电子表格，请将核查成果导出为 XLSX。</translation></message>
<message><source>Lit roads need no headlight sight (1 for yes)</source><translation>照明路段免检前照灯视距（1 为是）</translation></message>
<message><source>Live</source><translation>实时</translation></message>
<message><source>Load the sample</source><translation>加载示例</translation></message>
<message><source>Local coordinates</source><translation>独立坐标系</translation></message>
<message><source>Lock</source><translation>锁定</translation></message>
<message><source>Long section: {route}</source><translation>纵断面图：{route}</translation></message>
<message><source>Long sections are drawn for {count} routes only.</source><translation>仅绘制 {count} 条路线的纵断面图。</translation></message>
<message><source>Loss of {speed}</source><translation>速度折减 {speed}</translation></message>
<message><source>Lower the crest by {depth}, by lengthening its curve to {length}.</source><translation>请将竖曲线加长至 {length}，使坡顶降低 {depth}。</translation></message>
<message><source>Lower the crest by {depth}, or lengthen its curve.</source><translation>请将坡顶降低 {depth}，或加长竖曲线。</translation></message>
<message><source>Lowest maximum grade at altitude</source><translation>高原折减后纵坡下限</translation></message>
<message><source>M values set both the start and the direction of chainage; clear the start chainage and the reversal, or do not use M values.</source><translation>M 值已决定桩号的起点和方向；请清除起点桩号和反向设置，或不使用 M 值。</translation></message>
<message><source>Made with</source><translation>制作工具</translation></message>
<message><source>Main line at an interchange</source><translation>互通立交分合流区主线</translation></message>
<message><source>Make the grade {length} long, or merge it into a neighbour that is as long.</source><translation>将坡长加长至 {length}，或并入已达此长度的相邻坡段。</translation></message>
<message><source>Make the least change to the design that clears its failures</source><translation>以最小的设计改动消除不合格项</translation></message>
<message><source>Make the least change to the design that clears this finding</source><translation>以最小的设计改动消除此项问题</translation></message>
<message><source>Make the two spirals more alike.</source><translation>请使两缓和曲线的参数更接近。</translation></message>
<message><source>Makes a design that can be edited, from a sketch, a drawn line or a table of PIs. A sketch's corners become PIs with legal curves; a drawn line gives its fitted elements.</source><translation>由草图、已绘线条或交点表建立可编辑的设计。草图的转角成为交点并配置符合规范的曲线；已绘线条则采用其拟合的线形单元。</translation></message>
<message><source>Makes the least change of radii, spirals, PIs, PVIs and curve lengths that clears a review's failures, and writes the result as a new review.</source><translation>以最小幅度调整半径、缓和曲线、交点、变坡点及曲线长度，消除检查中的不符合项，并写成新的检查文件。</translation></message>
<message><source>Making the design</source><translation>正在生成设计</translation></message>
<message><source>Mass haul</source><translation>土方累积曲线</translation></message>
<message><source>Match line {chainage}</source><translation>接图线 {chainage}</translation></message>
<message><source>Maximum composite grade</source><translation>最大合成坡度</translation></message>
<message><source>Maximum composite grade in this climate</source><translation>此气候下的最大合成坡度</translation></message>
<message><source>Maximum grade</source><translation>最大纵坡</translation></message>
<message><source>Maximum grade (%)</source><translation>最大纵坡（%）</translation></message>
<message><source>Maximum grade at a junction</source><translation>平面交叉最大纵坡</translation></message>
<message><source>Maximum grade in a tunnel</source><translation>隧道最大纵坡</translation></message>
<message><source>Maximum grade in this climate</source><translation>此气候下的最大纵坡</translation></message>
<message><source>Maximum grade of a bridge's approach</source><translation>桥头引道最大纵坡</translation></message>
<message><source>Maximum grade on a bridge</source><translation>桥上最大纵坡</translation></message>
<message><source>Maximum superelevation (%)</source><translation>最大超高（%）</translation></message>
<message><source>Maximum superelevation at a junction</source><translation>平面交叉最大超高</translation></message>
<message><source>May not meet the standard. Failures within the error of the data: {fails}.</source><translation>可能不符合规范。在数据误差范围内的不符合项有 {fails} 处。</translation></message>
<message><source>Mean grade</source><translation>平均纵坡</translation></message>
<message><source>Mean grade of a long climb</source><translation>长坡平均纵坡</translation></message>
<message><source>Meaning</source><translation>说明</translation></message>
<message><source>Measured in three dimensions along the lane that sees least. Trees, buildings and barriers count only if they were given. Beside a new road, or on a DEM too coarse to show the road, the ground is taken as cut back at the cut slope.</source><translation>沿视距最短的车道按三维方式量测。树木、建筑物和护栏仅在已提供时才计入。新建道路两旁，或 DEM 太粗而无法显示道路时，地面视为按挖方边坡开挖。</translation></message>
<message><source>Measured in three dimensions along the middle of the outer lane. Trees, buildings and barriers count only if they were given. Beside a new road, or on a DEM too coarse to show the road, the ground is taken as cut back at the cut slope.</source><translation>沿外侧车道中心以三维方式量取。树木、建筑物与护栏仅在有提供数据时计入。新建道路，或 DEM 太粗而无法呈现道路时，路侧地面视为已按挖方边坡开挖。</translation></message>
<message><source>Median width (m)</source><translation>中间带宽（m）</translation></message>
<message><source>Median width field</source><translation>中间带宽度字段</translation></message>
<message><source>Medium semitrailer (WB12)</source><translation>中型半挂车（WB12）</translation></message>
<message><source>Medium semitrailer (WB40)</source><translation>中型半挂车（WB40）</translation></message>
<message><source>Meeting sight distance</source><translation>会车视距</translation></message>
<message><source>Mend</source><translation>修正</translation></message>
<message><source>Mend a design</source><translation>修正设计</translation></message>
<message><source>Mend only the plan</source><translation>仅修正平面</translation></message>
<message><source>Mend only the profile</source><translation>仅修正纵断面</translation></message>
<message><source>Mended review</source><translation>修正后的检查</translation></message>
<message><source>Mending</source><translation>正在修正</translation></message>
<message><source>Mending changed nothing.</source><translation>修正未更改任何内容。</translation></message>
<message><source>Mending leaves a locked point as it is</source><translation>修正时不会改动已锁定的点</translation></message>
<message><source>Mending took the cut from {cut_before} to {cut}, and the fill from {fill_before} to {fill}.</source><translation>修正使挖方由 {cut_before} 变为 {cut}，填方由 {fill_before} 变为 {fill}。</translation></message>
<message><source>Mending took the length of bridges and tunnels from {before} to {after}.</source><translation>修正使桥梁及隧道的长度由 {before} 变为 {after}。</translation></message>
<message><source>Mending was stopped, and changed nothing.</source><translation>修正已中止，未做任何更改。</translation></message>
<message><source>Minimum grade</source><translation>最小纵坡</translation></message>
<message><source>Minimum length of grade</source><translation>最小坡长</translation></message>
<message><source>Minimum radius</source><translation>圆曲线最小半径</translation></message>
<message><source>Minimum speed limit (km/h)</source><translation>最低限速（km/h）</translation></message>
<message><source>More are under Checks in the dock.</source><translation>其余请见面板的“核查项目”。</translation></message>
<message><source>More notes are in the review's notes table: {count}.</source><translation>核查文件的 notes 表中另有 {count} 条备注。</translation></message>
<message><source>More notes, not shown here: {count}.</source><translation>另有 {count} 条说明未在此显示。</translation></message>
<message><source>Move a PI</source><translation>移动交点</translation></message>
<message><source>Move a PVI</source><translation>移动变坡点</translation></message>
<message><source>Move the curves {length} apart, or add spirals.</source><translation>请使两曲线相距 {length}，或加设缓和曲线。</translation></message>
<message><source>Move the junction off the curve.</source><translation>请将交叉口移出曲线段。</translation></message>
<message><source>Move the junction {length} clear of the curve.</source><translation>将交叉口移至距曲线 {length} 以外。</translation></message>
<message><source>Move the line onto the road.</source><translation>请将线移到道路上。</translation></message>
<message><source>Move the mouse along the chart or the road. A crossfall in brackets is assumed.</source><translation>沿图表或道路移动鼠标。括号内的横坡为假定值。</translation></message>
<message><source>Move the route nearer to the contours.</source><translation>请使路线更贴近等高线。</translation></message>
<message><source>Move the runoff outwards.</source><translation>请将超高过渡段向曲线外移。</translation></message>
<message><source>Name and date</source><translation>签字及日期</translation></message>
<message><source>Need</source><translation>设置需求</translation></message>
<message><source>Neither stopping nor meeting sight is checked.</source><translation>停车视距与会车视距均未核查。</translation></message>
<message><source>New</source><translation>新增</translation></message>
<message><source>New York: urban arterial, level</source><translation>纽约州：城市干道，平原区</translation></message>
<message><source>New York: urban arterial, mountainous</source><translation>纽约州：城市干道，山岭区</translation></message>
<message><source>New York: urban arterial, rolling</source><translation>纽约州：城市干道，丘陵区</translation></message>
<message><source>New York: urban collector, level</source><translation>纽约州：城市集散道路，平原区</translation></message>
<message><source>New York: urban collector, mountainous</source><translation>纽约州：城市集散道路，山岭区</translation></message>
<message><source>New York: urban collector, rolling</source><translation>纽约州：城市集散道路，丘陵区</translation></message>
<message><source>No bridge was given on this route.</source><translation>此路线未指定桥梁。</translation></message>
<message><source>No change of curves or grades cures this.</source><translation>调整曲线或纵坡均无法解决此项。</translation></message>
<message><source>No curve</source><translation>无曲线</translation></message>
<message><source>No curve that fits here is flat enough; clear the roadside instead.</source><translation>此处容得下的曲线都不够平缓；请改为清除路侧障碍。</translation></message>
<message><source>No data</source><translation>无数据</translation></message>
<message><source>No datum shift is known here from {source} to {target}, so places may be hundreds of metres out. Set one under Project Properties, Transformations; or give the layer on the older datum a custom CRS, in WKT, with its TOWGS84 parameters; or convert that layer first.</source><translation>此处没有从 {source} 到 {target} 的基准转换参数，位置可能偏差数百米。请在“工程属性”的“变换”中设置；或为旧基准的图层指定含 TOWGS84 参数的 WKT 自定义坐标系；或先转换该图层。</translation></message>
<message><source>No decision point was given on this route.</source><translation>此路线未指定识别点。</translation></message>
<message><source>No failure remains in what was checked, apart from the accepted exceptions.</source><translation>除已批准的例外之外，已核查的部分没有不符合项。</translation></message>
<message><source>No failure was found in what was checked.</source><translation>已核查的部分未发现不符合项。</translation></message>
<message><source>No figure for {keys} was found for this standard and speed.</source><translation>此规范在此设计速度下查无 {keys} 的数值。</translation></message>
<message><source>No grade line passes through the control heights; move them further apart.</source><translation>没有纵坡线能通过这些控制高程；请加大控制点的间距。</translation></message>
<message><source>No grade line was found within {length} of this one that keeps the ends and the fixed points; lengthen the route, or lower the design speed.</source><translation>在现有纵坡线上下 {length} 内，找不到能保持起终点及固定点的纵坡线；请展线，或降低设计速度。</translation></message>
<message><source>No junction was given on this route.</source><translation>此路线未指定交叉口。</translation></message>
<message><source>No legal grade line was found: the climb of {rise} needs {extra} more length, as it averages {grade}</source><translation>找不到符合规范的纵坡线：爬升 {rise} 需再展线 {extra}，目前平均纵坡为 {grade}</translation></message>
<message><source>No point</source><translation>无此点</translation></message>
<message><source>No reason was given.</source><translation>未填写理由。</translation></message>
<message><source>No road has a crossfall of {crossfall}; write it in percent.</source><translation>道路不会有 {crossfall} 的横坡；请以百分比填写。</translation></message>
<message><source>No road lies at an elevation of {height}; check its unit and decimal mark.</source><translation>道路高程不可能是 {height}；请检查单位与小数点。</translation></message>
<message><source>No room was found for a legal curve within {length} of the line; choose another route here, or lower the design speed.</source><translation>在路线 {length} 内找不到可容纳合规曲线的空间；请在此处改线，或降低设计速度。</translation></message>
<message><source>No route joins the points: the DEM's edge, its holes or the areas to avoid are in the way. Free some room, or lower the design speed.</source><translation>两点之间找不到路线：受 DEM 边界、无数据区或避让区所阻。请放宽范围，或降低设计速度。</translation></message>
<message><source>No side road meets this route.</source><translation>没有支路与此路线相交。</translation></message>
<message><source>No spiral to a radius of {radius}</source><translation>半径 {radius} 的曲线未设缓和曲线</translation></message>
<message><source>No spiral to a radius of {radius}; the radius that needs one was not found for this standard.</source><translation>半径 {radius} 未设缓和曲线；未查到本规范须设缓和曲线的半径。</translation></message>
<message><source>No superelevation was given, and no DEM shows it.</source><translation>未给定超高，也没有 DEM 能显示超高。</translation></message>
<message><source>No tunnel or overhead structure is known on this route.</source><translation>此路线没有已知的隧道或上跨构造物。</translation></message>
<message><source>No vertical curve at a change of {change}</source><translation>坡度差 {change} 处未设竖曲线</translation></message>
<message><source>No.</source><translation>编号</translation></message>
<message><source>None</source><translation>无</translation></message>
<message><source>None: the ground beside the road is not known.</source><translation>无：路侧地形不明。</translation></message>
<message><source>Normal crown</source><translation>正常路拱</translation></message>
<message><source>Northing</source><translation>北坐标</translation></message>
<message><source>Not changed. {reason}</source><translation>未改动。{reason}</translation></message>
<message><source>Not checked</source><translation>未核查</translation></message>
<message><source>Not checked again</source><translation>本次未核查</translation></message>
<message><source>Not checked along the whole route</source><translation>全线未核查</translation></message>
<message><source>Not checked along the whole route ({count}): {rules}</source><translation>全线未核查（{count} 项）：{rules}</translation></message>
<message><source>Not checked on whole routes (how many): {rules}</source><translation>全线未核查的项目（路线数）：{rules}</translation></message>
<message><source>Not exported</source><translation>未导出</translation></message>
<message><source>Not found</source><translation>未查到</translation></message>
<message><source>Not fully checked</source><translation>未完整核查长度</translation></message>
<message><source>Not in the standard for this speed and class</source><translation>规范对此速度与等级未作规定</translation></message>
<message><source>Not known</source><translation>未知</translation></message>
<message><source>Not mended at {chainage}: {finding}. {reason}</source><translation>{chainage} 未修正：{finding}。{reason}</translation></message>
<message><source>Not recorded</source><translation>未记录</translation></message>
<message><source>Not set</source><translation>未设置</translation></message>
<message><source>Not shown to be mended at {chainage}: {finding}. The changed road could not be checked for that; see its unchecked finding there.</source><translation>{chainage} 无法确认已修正：{finding}。更改后的道路无法核查此项，请查看该处的未核查项。</translation></message>
<message><source>Not shown to meet the standard: the check is incomplete.</source><translation>核查尚不完整，不能认定符合规范。</translation></message>
<message><source>Note</source><translation>备注</translation></message>
<message><source>Nothing matches the filters.</source><translation>没有符合筛选条件的项目。</translation></message>
<message><source>Nothing was found. See Checks for what was judged.</source><translation>未发现问题。已判定的项目见核查项目。</translation></message>
<message><source>Number of arcs that may meet</source><translation>可直接相接的圆曲线数</translation></message>
<message><source>Number of routes</source><translation>路线数量</translation></message>
<message><source>Number of spirals in a reverse curve</source><translation>反向曲线间缓和曲线数</translation></message>
<message><source>OK</source><translation>确定</translation></message>
<message><source>Object height at a junction</source><translation>平面交叉物高</translation></message>
<message><source>Object height for a decision</source><translation>识别视距物高</translation></message>
<message><source>Object height for a truck's stopping</source><translation>货车停车视距物高</translation></message>
<message><source>Object height for meeting</source><translation>会车视距物高</translation></message>
<message><source>Object height for passing</source><translation>超车视距物高</translation></message>
<message><source>Object height for stopping</source><translation>停车视距物高</translation></message>
<message><source>Object height under a structure</source><translation>跨线构造物下物高</translation></message>
<message><source>Obstacle height field</source><translation>障碍物高度字段</translation></message>
<message><source>Obstacles</source><translation>障碍物</translation></message>
<message><source>Obstacles with a height of zero hide nothing: {count} in all. If their heights are not known, give an estimate.</source><translation>高度为零的障碍物不会遮挡视线：共 {count} 个。若其高度不明，请填入估计值。</translation></message>
<message><source>Off the later road</source><translation>不在本次路线上</translation></message>
<message><source>On a curve, the supported speed allows for radius, K and sight together, as far as they were checked.</source><translation>曲线处的可支持速度，根据已核查的半径、K 值和视距综合确定。</translation></message>
<message><source>On each profile the bar is the site, the tick is its cross-section, and blue is unchecked.</source><translation>纵断面图中，色条为问题路段，短竖线为横断面位置，蓝色为未核查。</translation></message>
<message><source>One profile table cannot serve {count} routes; select one route, or add a Route column.</source><translation>一份纵断面表不能供 {count} 条路线共用；请只选一条路线，或加上“路线”列。</translation></message>
<message><source>One run designs or mends up to {most}, and these routes are {length} long; take fewer at a time.</source><translation>每次最多可设计或修正 {most}，而这些路线长 {length}；请分批处理。</translation></message>
<message><source>One table of superelevation cannot serve {count} routes; select one route, or add a Route column.</source><translation>一份超高表无法用于 {count} 条路线；请选择一条路线，或添加路线列。</translation></message>
<message><source>One-way field</source><translation>单行道字段</translation></message>
<message><source>One-way, in the direction of the chainage</source><translation>单向，沿里程方向</translation></message>
<message><source>Only part of this grade is known, and it may be too short.</source><translation>此坡段仅部分已知，坡长可能不足。</translation></message>
<message><source>Only part of this vertical curve is known.</source><translation>此竖曲线仅部分已知。</translation></message>
<message><source>Only the later review finds it.</source><translation>只在本次核查中出现。</translation></message>
<message><source>Open a saved review…</source><translation>打开核查文件…</translation></message>
<message><source>Open as a layout</source><translation>以布局打开</translation></message>
<message><source>Optional</source><translation>可设置</translation></message>
<message><source>Or choose a table…</source><translation>或选用纵坡表…</translation></message>
<message><source>Or lower the obstacle by {depth}.</source><translation>或将障碍物降低 {depth}。</translation></message>
<message><source>Ordinary site</source><translation>一般路段</translation></message>
<message><source>Other criteria</source><translation>核查条件不同</translation></message>
<message><source>Other headings start here; give each table a sheet of its own.</source><translation>此处起为另一组表头；请将每个表放在各自的工作表。</translation></message>
<message><source>Other reasons, which the spreadsheet lists.</source><translation>其他原因，详见电子表格。</translation></message>
<message><source>Outcome</source><translation>对比结果</translation></message>
<message><source>Over {length} the Z values jump as no road does, and are left out; correct them.</source><translation>有 {length} 的 Z 值出现道路不可能有的跳变，已予排除；请修正。</translation></message>
<message><source>Overhead structures</source><translation>上跨构造物</translation></message>
<message><source>Overridden limits</source><translation>自定义限值</translation></message>
<message><source>Overridden limits: {limits}.</source><translation>自定义限值：{limits}。</translation></message>
<message><source>Overview, without warnings</source><translation>路线总体图（不含警告）</translation></message>
<message><source>PC</source><translation>ZY</translation></message>
<message><source>PCC</source><translation>GQ</translation></message>
<message><source>PI</source><translation>JD</translation></message>
<message><source>PI easting</source><translation>交点东坐标</translation></message>
<message><source>PI northing</source><translation>交点北坐标</translation></message>
<message><source>PI {number}: added</source><translation>交点 {number}：已新增</translation></message>
<message><source>PI {number}: curve changed</source><translation>交点 {number}：曲线已更改</translation></message>
<message><source>PI {number}: moved {length}</source><translation>交点 {number}：移动 {length}</translation></message>
<message><source>PI {number}: removed</source><translation>交点 {number}：已删除</translation></message>
<message><source>PI {number}: {problem}</source><translation>交点 {number}：{problem}</translation></message>
<message><source>PIs</source><translation>平曲线交点</translation></message>
<message><source>PIs {first} and {second} are too close for that, by {length}; move them apart, or ease the turn.</source><translation>第 {first} 与第 {second} 个交点相距过近，尚差 {length}；请拉开两者，或减小转角。</translation></message>
<message><source>PRC</source><translation>GQ</translation></message>
<message><source>PT</source><translation>YZ</translation></message>
<message><source>PVI</source><translation>变坡点</translation></message>
<message><source>PVI chainage</source><translation>变坡点桩号</translation></message>
<message><source>PVI elevation</source><translation>变坡点高程</translation></message>
<message><source>PVI station</source><translation>变坡点桩号</translation></message>
<message><source>PVI {number}: added</source><translation>变坡点 {number}：已新增</translation></message>
<message><source>PVI {number}: curve changed</source><translation>变坡点 {number}：竖曲线已更改</translation></message>
<message><source>PVI {number}: moved {length} along the road</source><translation>变坡点 {number}：沿路线移动 {length}</translation></message>
<message><source>PVI {number}: removed</source><translation>变坡点 {number}：已删除</translation></message>
<message><source>PVI {second} must lie after PVI {first}.</source><translation>变坡点 {second} 必须位于变坡点 {first} 之后。</translation></message>
<message><source>PVIs</source><translation>变坡点</translation></message>
<message><source>Panels of the chart</source><translation>图表的面板</translation></message>
<message><source>Part of it is still found.</source><translation>其中一部分仍然存在。</translation></message>
<message><source>Part of this climb is not known, so it may be longer or steeper than it seems.</source><translation>此上坡有部分未知，实际可能更长或更陡。</translation></message>
<message><source>Partly checked</source><translation>部分核查</translation></message>
<message><source>Parts to mend</source><translation>修正范围</translation></message>
<message><source>Passenger car (P)</source><translation>小客车（P）</translation></message>
<message><source>Passing sight distance</source><translation>超车视距</translation></message>
<message><source>Passing sight, forward</source><translation>具超车视距比例（正向）</translation></message>
<message><source>Passing sight, reverse</source><translation>具超车视距比例（反向）</translation></message>
<message><source>Passing zones</source><translation>可超车路段</translation></message>
<message><source>Pieces that meet end to end are joined into routes. The result is one styled GeoPackage. What could not be judged is marked as unchecked, never as a pass.</source><translation>首尾相接的线段会连成路线。结果是一个含样式的 GeoPackage。无法判定之处标示为未核查，绝不视为符合。</translation></message>
<message><source>Plan</source><translation>平面图</translation></message>
<message><source>Plan and profile</source><translation>平纵面图</translation></message>
<message><source>Plan and profile, sheet {number} of {count}</source><translation>平纵面图，第 {number} 幅，共 {count} 幅</translation></message>
<message><source>Plan before mending</source><translation>修正前的平面线形</translation></message>
<message><source>Plan changed</source><translation>平面线形已更改</translation></message>
<message><source>Plan curves: {route}</source><translation>平曲线表：{route}</translation></message>
<message><source>Point {number} to pass through lies in an area to avoid; move it.</source><translation>第 {number} 个必经点位于避让区域内；请移动它。</translation></message>
<message><source>Points and obstacles</source><translation>点位与障碍物</translation></message>
<message><source>Points changed by mending: {count}. The failing length went from {before} to {after}.</source><translation>修正所更改的点：{count}。不符合的长度由 {before} 变为 {after}。</translation></message>
<message><source>Points changed: {changed}. Failures left: {left}.</source><translation>已改动的点：{changed}。剩余不合格：{left}。</translation></message>
<message><source>Points to pass through, in order</source><translation>必经点（按顺序）</translation></message>
<message><source>Prepared by</source><translation>编制</translation></message>
<message><source>Profile</source><translation>纵断面</translation></message>
<message><source>Profile changed</source><translation>纵断面已更改</translation></message>
<message><source>Project</source><translation>项目名称</translation></message>
<message><source>Propose a profile even if the line has one</source><translation>即使线条已有纵断面，仍重新拟定</translation></message>
<message><source>Proposed grade line over the ground</source><translation>根据地面拟定纵坡线</translation></message>
<message><source>Proposing a profile needs scipy {least} or later, and this is {version}; update it, or give the line a profile of its own.</source><translation>拟定纵断面需要 scipy {least} 或更高版本，当前为 {version}；请更新，或为路线提供纵断面。</translation></message>
<message><source>Put a spiral between the arcs.</source><translation>请在两圆曲线之间加设缓和曲线。</translation></message>
<message><source>Put a spiral of {length} between the arcs.</source><translation>在两圆曲线间插入 {length} 的缓和曲线。</translation></message>
<message><source>Put an easing section within {length} of the climb's foot, and after each limit length.</source><translation>请在距坡底 {length} 内设置缓和坡段，其后每达最大坡长再设一处。</translation></message>
<message><source>Put both on one vertical datum, or tag the bridges and tunnels.</source><translation>请将两者换算到同一高程基准，或标注桥梁和隧道。</translation></message>
<message><source>Put in a flatter stretch.</source><translation>请插入缓坡段。</translation></message>
<message><source>Put in flatter stretches, until no {length} averages over {grade}.</source><translation>插入缓坡段，使任意 {length} 的平均纵坡不超过 {grade}。</translation></message>
<message><source>Put spirals between the curves.</source><translation>在两曲线间加设缓和曲线。</translation></message>
<message><source>Put two spirals of {length} between the curves.</source><translation>在两曲线间加设两段各长 {length} 的缓和曲线。</translation></message>
<message><source>RT</source><translation>右</translation></message>
<message><source>Radii of {flat} and {sharp} meet, a ratio of {ratio}</source><translation>半径 {flat} 与 {sharp} 相接，比值 {ratio}</translation></message>
<message><source>Radius</source><translation>半径</translation></message>
<message><source>Radius after the exit spiral</source><translation>第二缓和曲线终点半径</translation></message>
<message><source>Radius before the entry spiral</source><translation>第一缓和曲线起点半径</translation></message>
<message><source>Radius that needs no spiral</source><translation>不设缓和曲线最小半径</translation></message>
<message><source>Radius that needs no superelevation</source><translation>不设超高最小半径</translation></message>
<message><source>Radius {radius}, no spirals</source><translation>半径 {radius}，无缓和曲线</translation></message>
<message><source>Radius {radius}, spirals {entry} and {exit}</source><translation>半径 {radius}，缓和曲线 {entry} 和 {exit}</translation></message>
<message><source>Radius {radius}, spirals {first} and {second}</source><translation>半径 {radius}，缓和曲线 {first} 和 {second}</translation></message>
<message><source>Raise the headroom to {clearance}, or lengthen the sag to {length} and keep the headroom.</source><translation>请将净高提高至 {clearance}，或保持净高并将凹形竖曲线加长至 {length}。</translation></message>
<message><source>Raise the headroom to {clearance}.</source><translation>请将净高提高至 {clearance}。</translation></message>
<message><source>Ramp</source><translation>匝道</translation></message>
<message><source>Ramp of a footbridge or subway</source><translation>人行天桥或地道的坡道</translation></message>
<message><source>Rank</source><translation>名次</translation></message>
<message><source>Rate of change of acceleration on a spiral</source><translation>缓和曲线向心加速度变化率</translation></message>
<message><source>Ratio of radii in a compound curve</source><translation>复曲线半径比</translation></message>
<message><source>Ratio of spiral parameters in a reverse curve</source><translation>反向曲线回旋线参数比</translation></message>
<message><source>Read a PI or PVI table back</source><translation>读回交点表或变坡点表</translation></message>
<message><source>Reads the alignments of a LandXML file into a layer that Review takes, with their exact elements. Review it with the profile set to design.</source><translation>将 LandXML 文件中的线形连同精确的线元读入图层，供核查使用。核查时请将纵断面设为设计值。</translation></message>
<message><source>Reason</source><translation>理由</translation></message>
<message><source>Redo</source><translation>重做</translation></message>
<message><source>Reduction of the grade at altitude</source><translation>高原纵坡折减</translation></message>
<message><source>Register of exceptions</source><translation>已批准例外登记表</translation></message>
<message><source>Regrade the road here; a longer vertical curve alone is not enough.</source><translation>请重新设计此处纵坡；仅加长竖曲线并不足够。</translation></message>
<message><source>Remove a PVI.</source><translation>请减少一个变坡点。</translation></message>
<message><source>Remove this route</source><translation>移除此路线</translation></message>
<message><source>Replace these small breaks of grade with a curve of {length}.</source><translation>请以长 {length} 的竖曲线取代这些微小的变坡。</translation></message>
<message><source>Report</source><translation>报告</translation></message>
<message><source>Required</source><translation>规定值</translation></message>
<message><source>Required to stop</source><translation>所需停车视距</translation></message>
<message><source>Reset all</source><translation>全部重置</translation></message>
<message><source>Reset this row</source><translation>重置此行</translation></message>
<message><source>Reverse</source><translation>反向</translation></message>
<message><source>Reverse curve</source><translation>反向曲线</translation></message>
<message><source>Review</source><translation>核查</translation></message>
<message><source>Review a design profile that covers this stretch.</source><translation>请改用覆盖此路段的设计纵断面核查。</translation></message>
<message><source>Review a line that goes further past the junction.</source><translation>请检查延伸至交叉口以外更远处的路线。</translation></message>
<message><source>Review a road</source><translation>核查道路</translation></message>
<message><source>Review a road, or open a saved review.</source><translation>请核查道路，或打开核查文件。</translation></message>
<message><source>Review a road…</source><translation>核查道路…</translation></message>
<message><source>Review a route again whenever its centreline is edited</source><translation>每当中心线被编辑，即重新核查该路线</translation></message>
<message><source>Review it again on the earlier terms to see if it is cured.</source><translation>请按前次的条件重新核查，确认是否已整改。</translation></message>
<message><source>Review of the sample</source><translation>示例的核查</translation></message>
<message><source>Review of {name}</source><translation>{name} 的核查</translation></message>
<message><source>Review the centreline as it now is, into this file</source><translation>按当前的中线重新核查，并写入此文件</translation></message>
<message><source>Review the design again with a new table of superelevation.</source><translation>请用新的超高表重新审查此设计。</translation></message>
<message><source>Review the design profile of the structure.</source><translation>请核查该构造物的设计纵断面。</translation></message>
<message><source>Review the design's own alignment, or a closer survey of it.</source><translation>请改用原设计线形或更精密的测量成果核查。</translation></message>
<message><source>Reviews</source><translation>核查资料</translation></message>
<message><source>Right</source><translation>右弯</translation></message>
<message><source>Right edge</source><translation>右侧边缘</translation></message>
<message><source>Rise</source><translation>总爬升</translation></message>
<message><source>Road</source><translation>设计线</translation></message>
<message><source>Road class</source><translation>道路等级</translation></message>
<message><source>Room for the runoff</source><translation>超高过渡空间</translation></message>
<message><source>Roundabout</source><translation>环形交叉</translation></message>
<message><source>Route</source><translation>路线</translation></message>
<message><source>Route crosses itself</source><translation>路线自交</translation></message>
<message><source>Route name field</source><translation>路线名称字段</translation></message>
<message><source>Route {name} was not designed. {reason}</source><translation>未设计路线 {name}。{reason}</translation></message>
<message><source>Route {name} was not mended, and is left out. {reason}</source><translation>路线 {name} 未修正，已略去。{reason}</translation></message>
<message><source>Route {name} was not reviewed. {reason}</source><translation>路线 {name} 未核查。{reason}</translation></message>
<message><source>Route {name}, {length} long.</source><translation>路线 {name}，长 {length}。</translation></message>
<message><source>Routes</source><translation>路线</translation></message>
<message><source>Routes by failing length</source><translation>各路线不符合长度</translation></message>
<message><source>Routes not reviewed</source><translation>未核查的路线</translation></message>
<message><source>Routes rank by the length that fails or has no data, then by a score that weighs cost {cost}, length {length}, travel time {travel_time} and warnings {warnings}. Costs serve only to compare.</source><translation>路线先按不符合或无数据的长度排名，再按加权评分排名，权重为造价 {cost}、长度 {length}、行驶时间 {travel_time}、警告 {warnings}。造价仅供比较。</translation></message>
<message><source>Routes unchecked</source><translation>未核查 路线数</translation></message>
<message><source>Routes: {count}, {length} in all, against {standard} at {speed}.</source><translation>路线 {count} 条，共 {length}，根据 {standard}，以设计速度 {speed} 核查。</translation></message>
<message><source>Routes: {count}, {length} in all; with a failure: {failing}.</source><translation>路线 {count} 条，共 {length}，其中 {failing} 条有不符合项。</translation></message>
<message><source>Rows of station, left % and right %. A side is positive where it rises away from the centreline, so a normal crown is -2 and -2.</source><translation>各行为桩号、左侧 %、右侧 %。由中线向外升高者为正，故正常路拱为 -2 和 -2。</translation></message>
<message><source>Rule</source><translation>项目</translation></message>
<message><source>Rules checked</source><translation>核查项目</translation></message>
<message><source>Running speed</source><translation>平均行驶速度</translation></message>
<message><source>Running speed for superelevation by Method 5</source><translation>方法 5 超高计算的行驶速度</translation></message>
<message><source>Runoff</source><translation>超高过渡段长度</translation></message>
<message><source>Rural, manoeuvre</source><translation>郊区，变换车道</translation></message>
<message><source>Rural, stop</source><translation>郊区，停车</translation></message>
<message><source>SC</source><translation>HY</translation></message>
<message><source>SS</source><translation>GQ</translation></message>
<message><source>ST</source><translation>HZ</translation></message>
<message><source>Sag</source><translation>凹形</translation></message>
<message><source>Save as</source><translation>保存为</translation></message>
<message><source>Save or discard your edits of the Alignments layer first.</source><translation>请先保存或放弃对“线形”图层的编辑。</translation></message>
<message><source>Save the chart as SVG or PNG</source><translation>将图表保存为 SVG 或 PNG</translation></message>
<message><source>Says which findings of a road are closed, new, better, worse or the same in a later review. They are matched by place on the ground, whatever the name, chainage, direction or CRS of each route.</source><translation>列出同一道路的核查结果在后一次核查中是已销项、新增、好转、恶化还是不变。按实地位置配对，不受路线名称、桩号、方向或坐标系影响。</translation></message>
<message><source>Scale 1:{scale} on A3</source><translation>A3 比例尺 1:{scale}</translation></message>
<message><source>Scale {scale} on A3</source><translation>A3 比例尺 {scale}</translation></message>
<message><source>Score (1 is best)</source><translation>评分（1 为最佳）</translation></message>
<message><source>Scroll to zoom, drag to pan, double-click to see the whole route.</source><translation>滚轮缩放，拖动平移，双击显示全线。</translation></message>
<message><source>Search</source><translation>搜索</translation></message>
<message><source>Searches the DEM for clearly different routes between two points. Each is an alignment of tangents, spirals and arcs with a grade line, and winds where it must to gain height.</source><translation>在 DEM 上搜索两点之间明显不同的路线。每条路线皆由直线、缓和曲线与圆曲线组成并附纵坡线，必要时会迂回展线以爬升。</translation></message>
<message><source>Service flow of a lane (cars an hour)</source><translation>每车道服务交通量（pcu/h）</translation></message>
<message><source>Set the tunnel's wall back by {width}.</source><translation>请将隧道侧墙后移 {width}。</translation></message>
<message><source>Setback of the eye at a junction</source><translation>平面交叉视点后退距离</translation></message>
<message><source>Severity</source><translation>判定</translation></message>
<message><source>Share in the busier direction, D (%)</source><translation>方向不均匀系数 D（%）</translation></message>
<message><source>Share in the design hour, K (%)</source><translation>设计小时交通量系数 K（%）</translation></message>
<message><source>Share of the runoff on the arc</source><translation>超高过渡设于圆曲线的比例</translation></message>
<message><source>Share of trucks, T (%)</source><translation>大型车比例 T（%）</translation></message>
<message><source>Sheet</source><translation>工作表</translation></message>
<message><source>Sheet {number} of {count}, scale 1:{scale} on A3</source><translation>第 {number} 幅，共 {count} 幅，A3 比例尺 1:{scale}</translation></message>
<message><source>Sheets are drawn for the {count} best routes only.</source><translation>仅绘制前 {count} 名路线的图幅。</translation></message>
<message><source>Shorten its spirals to {length}.</source><translation>将缓和曲线缩短至 {length}。</translation></message>
<message><source>Shoulder width (m)</source><translation>路肩宽（m）</translation></message>
<message><source>Shoulder width field</source><translation>路肩宽度字段</translation></message>
<message><source>Show the review dock</source><translation>显示核查面板</translation></message>
<message><source>Show the review on the map</source><translation>在地图上显示核查结果</translation></message>
<message><source>Show the whole route</source><translation>显示全线</translation></message>
<message><source>Side clearance of a vehicle on a curve</source><translation>弯道车侧净距</translation></message>
<message><source>Side friction factor</source><translation>横向力系数</translation></message>
<message><source>Side roads</source><translation>被交道路</translation></message>
<message><source>Side roads that meet no route at grade, and are not checked: {names} ({count} in all). If one should, draw it up to the centreline.</source><translation>未与任何路线平面交叉、因此未检查的支路：{names}（共 {count} 条）。若应相交，请将其画至中线。</translation></message>
<message><source>Side that traffic keeps to</source><translation>行车靠向</translation></message>
<message><source>Sight at a junction</source><translation>交叉口视距</translation></message>
<message><source>Sight distance</source><translation>视距</translation></message>
<message><source>Sight lines</source><translation>视线</translation></message>
<message><source>Sight triangle, blocked</source><translation>通视三角区，受遮挡</translation></message>
<message><source>Sight triangle, clear</source><translation>通视三角区，无遮挡</translation></message>
<message><source>Sight triangle, unchecked</source><translation>通视三角区，未检查</translation></message>
<message><source>Sight triangles</source><translation>通视三角区</translation></message>
<message><source>Sight under structures</source><translation>构造物下方视距</translation></message>
<message><source>Sight, forward</source><translation>视距（正向）</translation></message>
<message><source>Sight, reverse</source><translation>视距（反向）</translation></message>
<message><source>Single-unit truck (SU)</source><translation>单体货车（SU）</translation></message>
<message><source>Site</source><translation>问题路段</translation></message>
<message><source>Site {number}</source><translation>问题路段 {number}</translation></message>
<message><source>Sites</source><translation>问题路段</translation></message>
<message><source>Sketch a road on the map</source><translation>在地图上草绘道路</translation></message>
<message><source>Sketch or centreline</source><translation>草图或中线</translation></message>
<message><source>Sketch {number}</source><translation>草图 {number}</translation></message>
<message><source>Slopes of 1:{cut} in cut and 1:{fill} in fill; volumes have no bulking.</source><translation>挖方边坡 1:{cut}，填方边坡 1:{fill}；土方未计松方系数。</translation></message>
<message><source>Small gaps between its pieces were closed: {count}.</source><translation>已连接各线段之间的小缺口：{count} 处。</translation></message>
<message><source>Snow or ice</source><translation>积雪冰冻地区</translation></message>
<message><source>Some stretches are marked as unchecked.</source><translation>部分路段标示为未核查。</translation></message>
<message><source>Some stretches have their own lanes, widths or one-way traffic.</source><translation>部分路段有各自的车道数、宽度或单行设置。</translation></message>
<message><source>Spacing of junctions</source><translation>平面交叉间距</translation></message>
<message><source>Spiral</source><translation>缓和曲线</translation></message>
<message><source>Spiral in</source><translation>前缓和曲线</translation></message>
<message><source>Spiral out</source><translation>后缓和曲线</translation></message>
<message><source>Spirals between reverse curves</source><translation>反向曲线间的缓和曲线</translation></message>
<message><source>Spirals between reverse curves: {count}</source><translation>反向曲线间的缓和曲线数：{count}</translation></message>
<message><source>Spread the change over {length}.</source><translation>请将过渡段加长至 {length}。</translation></message>
<message><source>Standard</source><translation>规范</translation></message>
<message><source>Standard: {standard}. Design speed: {speed}.</source><translation>规范：{standard}。设计速度：{speed}。</translation></message>
<message><source>Start</source><translation>起点</translation></message>
<message><source>Start chainage, as in 3K+250</source><translation>起点桩号，例如 K3+250</translation></message>
<message><source>Start of curve</source><translation>曲线起点</translation></message>
<message><source>Station</source><translation>桩号</translation></message>
<message><source>Station equations were added where the M values jump, or drift by {drift}: {count}.</source><translation>已在 M 值跳变或累积偏差达 {drift} 处设置断链：{count} 处。</translation></message>
<message><source>Stations</source><translation>逐桩数据</translation></message>
<message><source>Status</source><translation>状态</translation></message>
<message><source>Steepen the grade to {grade} or more; or accept it, and give the side drains their own fall.</source><translation>将纵坡加大至 {grade} 以上；或予以接受，并为边沟单独设置排水纵坡。</translation></message>
<message><source>Steepen the grade, or give the side drains their own fall.</source><translation>请加大纵坡，或另行设计边沟坡度。</translation></message>
<message><source>Steepest approach that counts as level</source><translation>视为平坡的最大引道纵坡</translation></message>
<message><source>Steepest grade</source><translation>最陡纵坡</translation></message>
<message><source>Steepest grade of unlimited length</source><translation>不限坡长的最大纵坡</translation></message>
<message><source>Steepest runoff, as one in this many</source><translation>最大超高渐变率的倒数</translation></message>
<message><source>Step to which a spiral is rounded up</source><translation>缓和曲线长度取整步长</translation></message>
<message><source>Stopping sight distance</source><translation>停车视距</translation></message>
<message><source>Stopping sight distance of a truck</source><translation>货车停车视距</translation></message>
<message><source>Street</source><translation>一般城市道路</translation></message>
<message><source>Stretch</source><translation>路段</translation></message>
<message><source>Stretches that could not be judged: {count}. They have not passed.</source><translation>无法判定的路段：{count} 处，不视为合格。</translation></message>
<message><source>Structures over the road</source><translation>上跨构造物</translation></message>
<message><source>Sum of grade lengths</source><translation>组合坡长</translation></message>
<message><source>Sum of the shares of successive grades</source><translation>连续纵坡坡长比之和</translation></message>
<message><source>Summary</source><translation>汇总</translation></message>
<message><source>Superelevation</source><translation>超高</translation></message>
<message><source>Superelevation at a junction</source><translation>交叉口超高</translation></message>
<message><source>Superelevation below which the crown is kept</source><translation>保持正常路拱的超高上限</translation></message>
<message><source>Superelevation by radius</source><translation>各半径的超高</translation></message>
<message><source>Supported speed</source><translation>可支持速度</translation></message>
<message><source>Supported speed: {speed}</source><translation>可支持速度：{speed}</translation></message>
<message><source>Supports</source><translation>可支持速度</translation></message>
<message><source>Surface model</source><translation>数字表面模型</translation></message>
<message><source>Surface {name} has points far from all the rest, left out with their faces: {count}, the first at line {line}.</source><translation>曲面 {name} 有 {count} 个点远离其余各点，已连同其三角面略过；第一个在第 {line} 行。</translation></message>
<message><source>Surface {name} is so wide that its DEM has cells of {size}; export a smaller part for finer ones.</source><translation>曲面 {name} 范围过大，其 DEM 像元为 {size}；如需更细的像元，请导出较小的范围。</translation></message>
<message><source>Surfaces</source><translation>曲面</translation></message>
<message><source>TS</source><translation>ZH</translation></message>
<message><source>Table of PIs</source><translation>交点表</translation></message>
<message><source>Table of PVIs</source><translation>变坡点表</translation></message>
<message><source>Table of superelevation</source><translation>超高表</translation></message>
<message><source>Tag it as a bridge or tunnel too if it joins there; else draw it right across.</source><translation>若确在该处相交，请将支路也标记为桥梁或隧道；否则请绘至穿过路线。</translation></message>
<message><source>Taiwan highway alignment code 公路路線設計規範 (1986)</source><translation>台湾公路路线设计规范（1986）</translation></message>
<message><source>Taiwan highway alignment code 公路路線設計規範 (2026)</source><translation>台湾公路路线设计规范（2026）</translation></message>
<message><source>Taiwan urban road code 市區道路及附屬工程設計規範 (2022)</source><translation>台湾市区道路及附属工程设计规范（2022）</translation></message>
<message><source>Take chainage from M values</source><translation>以 M 值为桩号</translation></message>
<message><source>Taken for a bridge or embankment that the DEM lacks: the ground dips {size}. Its curves and sight are not checked.</source><translation>地面下陷 {size}，视为 DEM 未呈现的桥梁或路堤。其竖曲线与视距未核查。</translation></message>
<message><source>Taken for an overpass, or a cutting that the DEM lacks: the ground rises {size}. Its curves and sight are not checked.</source><translation>地面隆起 {size}，视为跨线桥或 DEM 未呈现的路堑。其竖曲线与视距未核查。</translation></message>
<message><source>Tangent</source><translation>直线</translation></message>
<message><source>Tangent length</source><translation>切线长</translation></message>
<message><source>Temperate</source><translation>一般地区</translation></message>
<message><source>Terrain too steep</source><translation>地形过陡</translation></message>
<message><source>Texas: urban arterial, level</source><translation>得克萨斯州：城市干道，平原区</translation></message>
<message><source>Texas: urban arterial, rolling</source><translation>得克萨斯州：城市干道，丘陵区</translation></message>
<message><source>Texas: urban collector, level</source><translation>得克萨斯州：城市集散道路，平原区</translation></message>
<message><source>Texas: urban collector, rolling</source><translation>得克萨斯州：城市集散道路，丘陵区</translation></message>
<message><source>That is more than {most} from the design.</source><translation>该位置距设计超过 {most}。</translation></message>
<message><source>That place, or part of it, is not on the later road. It is not closed.</source><translation>该处全部或部分不在本次的路线上，不算销项。</translation></message>
<message><source>The CRS {crs} is not a map's CRS; choose another one.</source><translation>{crs} 不是地图用的坐标系；请另行选择。</translation></message>
<message><source>The CRS {crs} is not known; choose another one.</source><translation>无法识别坐标系 {crs}；请另行选择。</translation></message>
<message><source>The CircCurve at line {line} is read as {stated} long, though its radius makes it {length}; check it.</source><translation>第 {line} 行的 CircCurve 按长度 {stated} 读取，但按其半径应为 {length}；请检查。</translation></message>
<message><source>The Curve at line {line} turns away from its own centre; check it.</source><translation>第 {line} 行的 Curve 转向与其圆心相反；请检查。</translation></message>
<message><source>The DEM</source><translation>DEM</translation></message>
<message><source>The DEM cannot be opened, so the ground is drawn level.</source><translation>无法打开 DEM，地面按水平线绘出。</translation></message>
<message><source>The DEM does not show whether this curve is long enough.</source><translation>由 DEM 无法判定此竖曲线是否够长。</translation></message>
<message><source>The DEM gives grades only as means over about {length}; a shorter, steeper stretch could be hidden.</source><translation>DEM 只能得出约 {length} 的平均纵坡；较短的陡坡可能无法察觉。</translation></message>
<message><source>The DEM has changed, so the ground is drawn level.</source><translation>DEM 已更改，地面按水平线绘出。</translation></message>
<message><source>The DEM has no height at point {number} to pass through; move it onto the DEM.</source><translation>DEM 在第 {number} 个必经点没有高程；请将它移到 DEM 范围内。</translation></message>
<message><source>The DEM has no height at the start or the end; pick points on the DEM.</source><translation>DEM 在起点或终点没有高程；请在 DEM 范围内选点。</translation></message>
<message><source>The DEM has no heights here.</source><translation>DEM 在此处没有高程。</translation></message>
<message><source>The DEM has no heights here; only the design itself is checked.</source><translation>DEM 在此处没有高程；仅核查设计本身。</translation></message>
<message><source>The DEM has no heights under the line; choose a DEM that covers it, and check both layers' CRS.</source><translation>DEM 在此线下方没有高程；请选择涵盖此线的 DEM，并检查两个图层的坐标系。</translation></message>
<message><source>The DEM is exactly 0 under {length} of the road, and is taken as level ground there. If that is water or an empty part of the DEM, the results there do not hold; make 0 its NoData value.</source><translation>道路下方有 {length} 的 DEM 恰为 0，该处视为平地。若该处是水域或 DEM 的空白部分，其结果不成立；请将 0 设为 NoData 值。</translation></message>
<message><source>The DEM is too coarse to give the grade on each curve.</source><translation>DEM 过于粗略，无法求得各曲线处的纵坡。</translation></message>
<message><source>The DEM is too coarse to show the road's own cuts and banks.</source><translation>DEM 分辨率不足，无法显示道路本身的路堑与路堤。</translation></message>
<message><source>The DEM is too noisy to show so flat a grade.</source><translation>DEM 的噪声太大，无法分辨如此平缓的纵坡。</translation></message>
<message><source>The DEM lies up to {size} from the fitted profile. The profile here is not checked.</source><translation>DEM 与拟合纵断面相差最多 {size}。此处纵断面未核查。</translation></message>
<message><source>The DEM lies {gap} from the profile, so it is not used; check its height unit and datum.</source><translation>DEM 与纵断面相差 {gap}，故不予采用；请检查其高程单位与基准。</translation></message>
<message><source>The DEM scatters by {noise} about the road, which can hide a sharp crest or sag.</source><translation>DEM 相对于路面的误差达 {noise}，可能掩盖过急的凸形或凹形竖曲线。</translation></message>
<message><source>The DEM shows too little of a runoff to judge its length and its place.</source><translation>DEM 不足以判断超高过渡段的长度与位置。</translation></message>
<message><source>The DEM shows too little of this road, outside its bridges and tunnels; review a longer stretch.</source><translation>扣除桥梁与隧道后，DEM 能呈现的路段太少；请核查较长的路段。</translation></message>
<message><source>The DEM states no unit of height, so m is assumed; set its height unit if that is wrong.</source><translation>DEM 未载明高程单位，故假设为米；若有误，请设置高程单位。</translation></message>
<message><source>The DEM steps by {size}, which no road does. The profile here is not checked.</source><translation>DEM 有 {size} 的落差，不可能是路面。此处纵断面未核查。</translation></message>
<message><source>The DEM {name} has no CRS; set it in the layer's properties.</source><translation>DEM {name} 没有坐标系；请在图层属性中设置。</translation></message>
<message><source>The DEM's CRS states depths, not heights. If its values are heights, set its height unit; if not, convert them to heights first.</source><translation>DEM 的 CRS 注明为深度而非高程。若其数值是高程，请设置高程单位；否则请先转换为高程。</translation></message>
<message><source>The DEM's cells of {cell} are too coarse for this rule, which needs {needed} or less.</source><translation>DEM 的像元 {cell} 对此项目而言太粗，须在 {needed} 以下。</translation></message>
<message><source>The Z values are too far apart to show a sharp crest or sag.</source><translation>Z 值的间距过大，无法显示过急的凸形或凹形竖曲线。</translation></message>
<message><source>The Z values scatter by {noise}, which can hide a sharp crest or sag.</source><translation>Z 值的误差达 {noise}，可能掩盖过急的凸形或凹形竖曲线。</translation></message>
<message><source>The band of the DEM states the unit "{stated}", which is not understood, so {unit} is assumed; set its height unit, or convert it, if that is wrong.</source><translation>DEM 波段注明的单位“{stated}”无法识别，因此假定为 {unit}；若有误，请设置高程单位或先行转换。</translation></message>
<message><source>The centreline has another CRS now; run the review again.</source><translation>中心线的坐标系已更改；请重新运行核查。</translation></message>
<message><source>The centreline has another source now; run the review again.</source><translation>中心线的数据源已更改；请重新运行核查。</translation></message>
<message><source>The centreline has been edited.</source><translation>中心线已被编辑。</translation></message>
<message><source>The centreline has no CRS; set the layer's CRS, or give it as CENTRELINE_CRS.</source><translation>中心线没有坐标系；请设置图层的坐标系，或以 CENTRELINE_CRS 指定。</translation></message>
<message><source>The centreline has no usable lines; choose a line layer with features.</source><translation>中心线没有可用的线；请选择含有要素的线图层。</translation></message>
<message><source>The change in earthwork is not known, as there is no DEM that could be used.</source><translation>没有可用的 DEM，无法得知土方的变化。</translation></message>
<message><source>The change that cures it would make a new failure.</source><translation>解决此项的更改会造成新的不符合项。</translation></message>
<message><source>The changes tried around here made a new failure at {chainage}: {finding}.</source><translation>在此附近尝试的更改，在 {chainage} 造成新的不符合项：{finding}。</translation></message>
<message><source>The changes tried around here made the road run into itself at {chainage}.</source><translation>在此附近尝试的更改，使路线在 {chainage} 与自身相交或重叠。</translation></message>
<message><source>The check is incomplete.</source><translation>核查尚不完整。</translation></message>
<message><source>The chosen design speed is used, not the file's {stated}. To use the file's, choose From the file, or give no speed.</source><translation>采用所选的设计速度，而非文件中的 {stated}。若要采用文件的速度，请选择“按文件”，或不指定速度。</translation></message>
<message><source>The climb passes its critical length.</source><translation>上坡长度超过临界坡长。</translation></message>
<message><source>The climb passes its limit length.</source><translation>上坡长度超过最大坡长。</translation></message>
<message><source>The column choice "{text}" is not understood; write it as B=station, with one of {options}.</source><translation>无法识别列设置“{text}”；请写成 B=station 的形式，并使用下列之一：{options}。</translation></message>
<message><source>The columns {headings} could mean the same; choose one, or rename the others.</source><translation>{headings} 各列可能同义；请指定其一，或将其余改名。</translation></message>
<message><source>The columns {headings} could mean the same; rename or remove all but one.</source><translation>{headings} 这些列的意义可能相同；请只保留一列，其余更名或删除。</translation></message>
<message><source>The corners of a junction can be seen only in a smooth DEM with cells of {cell} or less.</source><translation>须有格网不大于 {cell} 且平顺的 DEM，才能看出交叉口的转角。</translation></message>
<message><source>The crest limits sight to {length}</source><translation>凸形竖曲线使视距仅 {length}</translation></message>
<message><source>The crossfall and the radius are too uncertain to judge it everywhere.</source><translation>横坡与半径的不确定性过大，无法处处判定。</translation></message>
<message><source>The crossfall changes by {change} in {length}</source><translation>横坡在 {length} 内变化 {change}</translation></message>
<message><source>The crossfall was measured on the DEM for {length}, typically to within {error}. Elsewhere it is not known.</source><translation>已由 DEM 量得 {length} 的横坡，误差一般在 {error} 以内。其余路段不明。</translation></message>
<message><source>The crown is {crown}.</source><translation>路拱为 {crown}。</translation></message>
<message><source>The curve at line {line} is at an end of its profile, and is not used.</source><translation>第 {line} 行的竖曲线位于纵断面端点，未采用。</translation></message>
<message><source>The curve needs a superelevation of {banking} at a junction</source><translation>交叉口处的曲线需超高 {banking}</translation></message>
<message><source>The curves at PIs {first} and {second} overlap by {length}; shorten one.</source><translation>第 {first} 与第 {second} 个交点的曲线重叠 {length}；请缩短其中之一。</translation></message>
<message><source>The curves at PVIs {first} and {second} overlap by {length}; shorten one.</source><translation>变坡点 {first} 与 {second} 的曲线重叠 {length}；请缩短其一。</translation></message>
<message><source>The curves here overlap by {length}; shorten one.</source><translation>此处的曲线重叠 {length}；请缩短其中之一。</translation></message>
<message><source>The dash in "{cell}" could be a minus or a hyphen; write the levels as EL=100.00 or EL=-100.00.</source><translation>“{cell}”中的短横可能是负号，也可能是连接号；请将高程写成 EL=100.00 或 EL=-100.00。</translation></message>
<message><source>The data do not allow it to be checked anywhere.</source><translation>全线数据均不足以核查本项。</translation></message>
<message><source>The data here do not allow this rule to be checked.</source><translation>此处的数据不足以核查本项规定。</translation></message>
<message><source>The design has no profile here.</source><translation>设计在此处没有纵断面。</translation></message>
<message><source>The design is saved as {name}.</source><translation>设计已保存为 {name}。</translation></message>
<message><source>The earlier review covers only part of this place.</source><translation>前次核查只覆盖此处的一部分。</translation></message>
<message><source>The earlier review did not check this here.</source><translation>前次在此处未核查此项目。</translation></message>
<message><source>The earlier review has no road here.</source><translation>前次核查在此处没有路线。</translation></message>
<message><source>The exception "{remark}" ({route}, {chainage}, {title}) has lapsed. {why}</source><translation>例外“{remark}”（{route}，{chainage}，{title}）已失效。{why}</translation></message>
<message><source>The export stopped unexpectedly, and any earlier file is as it was. Try it from the Processing Toolbox.</source><translation>导出意外中止，先前的文件维持原状。请改从处理工具箱运行。</translation></message>
<message><source>The file gives it a design speed of {speed}.</source><translation>文件注明其设计速度为 {speed}。</translation></message>
<message><source>The file has no known CRS, so it is in local coordinates, in metres.</source><translation>文件没有可识别的坐标系，故采用局部坐标，单位为米。</translation></message>
<message><source>The file states no known unit of length; export it again with its Units.</source><translation>文件未载明可识别的长度单位；请重新导出并包含 Units。</translation></message>
<message><source>The file states {stated}, but is read in the chosen {chosen}, with its numbers unchanged. Leave the CRS blank to use the file's.</source><translation>文件注明 {stated}，但按所选的 {chosen} 读取，数值不变。CRS 留空即采用文件中的。</translation></message>
<message><source>The findings are out of date. {reason}</source><translation>核查结果已过时。{reason}</translation></message>
<message><source>The findings may be out of date. The layer has another filter now, so its edits count only once they are saved.</source><translation>核查结果可能已过时。图层的筛选条件已更改，其编辑须保存后才会计入。</translation></message>
<message><source>The fitted curves now count as exact, so doubts may become failures.</source><translation>拟合的曲线从此视为精确值，原先不确定的可能变为不合格。</translation></message>
<message><source>The grade and the radius are too uncertain to judge the composite grade.</source><translation>纵坡与半径的误差过大，无法判定合成坡度。</translation></message>
<message><source>The grade up to this bridge is too near the limit to judge.</source><translation>此桥引道的纵坡太接近限值，无法判定。</translation></message>
<message><source>The grades of this climb use {sum} of their limit lengths</source><translation>此连续纵坡各坡长与其最大坡长的比值总和为 {sum}</translation></message>
<message><source>The ground climbs {grade} for {length}</source><translation>地面以 {grade} 爬升 {length}</translation></message>
<message><source>The ground slopes {grade}</source><translation>地面坡度 {grade}</translation></message>
<message><source>The height of the eye or the object is not known.</source><translation>视点高或目标物高不明。</translation></message>
<message><source>The height unit must be auto, m, ft or us-ft.</source><translation>高程单位须为 auto、m、ft 或 us-ft。</translation></message>
<message><source>The heights could hide a short hump, which may be too steep or block the view. See where vertical curves are unchecked.</source><translation>高程数据可能掩盖短的凸起，其坡度可能过陡或阻挡视线。请见竖曲线未核查的路段。</translation></message>
<message><source>The heights do not show whether this curve is long enough.</source><translation>由高程无法判定此竖曲线是否够长。</translation></message>
<message><source>The heights of a truck driver's eye and of the object are not known. Enter them as overrides.</source><translation>货车驾驶员视线高与物高未知，请以自定义限值输入。</translation></message>
<message><source>The heights of a truck driver's eye and of the object are not known. Enter them as the overrides truck_eye_m and truck_object_m.</source><translation>货车驾驶员的目高和物高未知。请以自定义限值 truck_eye_m 和 truck_object_m 输入。</translation></message>
<message><source>The heights of its plan's points are not used; only a profile's are.</source><translation>平面各点的高程未采用；仅采用纵断面的高程。</translation></message>
<message><source>The heights rise faster here than the fitted profile, and than the limit.</source><translation>此处高程的变化比拟合纵断面更陡，且超过限值。</translation></message>
<message><source>The heights scatter too much to show how far headlights reach.</source><translation>高程过于离散，无法反映前照灯的照射距离。</translation></message>
<message><source>The heights show a sharper crest or sag here than the fitted profile has.</source><translation>高程显示此处的凸形或凹形变化比拟合纵断面更急。</translation></message>
<message><source>The junction control "{text}" is not known; use stop, yield, none or signals.</source><translation>无法识别交叉口控制方式“{text}”；请使用 stop、yield、none 或 signals。</translation></message>
<message><source>The last edit is not saved. {reason}</source><translation>最后一次编辑尚未保存。{reason}</translation></message>
<message><source>The later review covers only part of this place.</source><translation>本次核查只覆盖此处的一部分。</translation></message>
<message><source>The later review did not check that rule there. It is not closed.</source><translation>本次在该处未核查该项目，不算销项。</translation></message>
<message><source>The later review has no road here.</source><translation>本次核查在此处没有路线。</translation></message>
<message><source>The later review has no side road here.</source><translation>本次核查在此处没有被交道路。</translation></message>
<message><source>The later review used another speed, standard or limit there. It is not closed.</source><translation>本次在该处采用不同的设计速度、标准或限值，不算销项。</translation></message>
<message><source>The later road is one-way here.</source><translation>本次核查的道路在此为单向行驶。</translation></message>
<message><source>The layer for {parameter} cannot be opened; check its path.</source><translation>无法打开 {parameter} 的图层；请检查路径。</translation></message>
<message><source>The layer has no field {name}; choose one of {options}.</source><translation>图层没有 {name} 字段；请从 {options} 中选择。</translation></message>
<message><source>The line does not show the ends of this arc well enough to judge its superelevation there.</source><translation>由此线形无法确定圆曲线的起终点，故无法判断该处的超高。</translation></message>
<message><source>The line does not show well enough where this curve ends.</source><translation>由此线形无法确定此曲线的起终点。</translation></message>
<message><source>The line has moved by {shift}.</source><translation>路线已偏移 {shift}。</translation></message>
<message><source>The line has no Z values for a design profile; give a 3D line or a profile table, or set the profile to existing.</source><translation>此线没有可作为设计纵断面的 Z 值；请提供 3D 线或纵断面表，或将纵断面设为既有道路。</translation></message>
<message><source>The line of {name} has been edited since its review; review the alignments layer again first.</source><translation>{name} 的线在核查后已被编辑；请先重新核查 alignments 图层。</translation></message>
<message><source>The line runs up to {size} beside the road. Grades are taken from the road; curves and sight are not checked.</source><translation>此线偏离道路达 {size}。纵坡取自实际道路；竖曲线与视距未核查。</translation></message>
<message><source>The line scatters by {noise}, too much to show where curves and spirals begin.</source><translation>此线的点位误差达 {noise}，无法分辨曲线与缓和曲线的起讫。</translation></message>
<message><source>The line scatters by {noise}, which could hide a short, sharp bend.</source><translation>此线的点位误差达 {noise}，可能掩盖短而急的弯道。</translation></message>
<message><source>The line states no unit for Z, so {unit} is assumed; set the unit of Z if that is wrong.</source><translation>线形未注明 Z 值的单位，故假定为 {unit}；如不正确，请设置 Z 值的单位。</translation></message>
<message><source>The line turns {angle} here, with too few vertices to give a radius.</source><translation>此线在此转向 {angle}，但顶点太少，无法求得半径。</translation></message>
<message><source>The line's M values are not used. If they are its chainage, choose to take chainage from M values.</source><translation>未使用线形的 M 值。如其为桩号，请勾选“以 M 值为桩号”。</translation></message>
<message><source>The lines pass the limit of {length} or {vertices} vertices; select fewer, or check the layer's CRS.</source><translation>线条超过 {length} 或 {vertices} 个顶点的上限；请减少选择，或检查图层的坐标系。</translation></message>
<message><source>The maximum grade differs from the one among the overridden limits; clear one.</source><translation>最大纵坡与自定义限值中的不同；请清除其中之一。</translation></message>
<message><source>The mended review would replace the one it comes from; choose another name.</source><translation>修正后的检查会覆盖原检查；请另选文件名。</translation></message>
<message><source>The network, by worst severity</source><translation>路网图（按最严重程度着色）</translation></message>
<message><source>The output must be a GeoPackage; end its name in .gpkg.</source><translation>输出须为 GeoPackage；文件名请以 .gpkg 结尾。</translation></message>
<message><source>The output would replace the centreline's own file; choose another name.</source><translation>输出会替换中心线本身的文件；请另取文件名。</translation></message>
<message><source>The output would replace the layer {table}, which is an input; choose another name.</source><translation>输出会替换作为输入的图层 {table}；请改用其他名称。</translation></message>
<message><source>The output's name is too long or has a control character; choose another.</source><translation>输出文件的名称过长或含有控制字符；请另选名称。</translation></message>
<message><source>The override "{text}" is not understood; write it as max_grade_pct=7.</source><translation>无法理解自定义限值“{text}”；请写成 max_grade_pct=7。</translation></message>
<message><source>The parts to mend must be both, plan or profile.</source><translation>修正范围须为 both、plan 或 profile。</translation></message>
<message><source>The plan has been changed here since its superelevation was given.</source><translation>此处的平面线形在给定超高之后已有更改。</translation></message>
<message><source>The profile and the DEM differ as feet do from metres, so the DEM is not used, and the grades may be wrong by that factor. Set the unit of Z, or of the DEM's heights.</source><translation>纵断面与 DEM 的高程相差英尺与米的倍数，故不采用 DEM，坡度也可能差此倍数。请设置 Z 值或 DEM 的高程单位。</translation></message>
<message><source>The profile is carried across this bridge or tunnel. Its curves and sight are not checked.</source><translation>纵断面以两端推算通过此桥梁或隧道。其竖曲线与视距未核查。</translation></message>
<message><source>The profile is fitted to the DEM (existing), taken from Z values, a PVI table or an imported LandXML file (design), or laid over the ground with the least earthwork (proposed).</source><translation>纵坡线可由 DEM 拟合（existing），取自 Z 值、变坡点表或导入的 LandXML 文件（design），或以最少土方根据地面拟定（proposed）。</translation></message>
<message><source>The profile is the line's own if it has one, and is otherwise proposed from the DEM. The result is a review with an alignments layer. Your own layer is not changed.</source><translation>线条若有自己的纵断面即予采用，否则根据 DEM 拟定。结果是一份含 alignments 图层的审查。您的图层不会被改动。</translation></message>
<message><source>The profile keeps about {gap} from the DEM, so what rests on the ground is in doubt.</source><translation>纵断面与 DEM 始终相差约 {gap}，凡根据地面的结果均存疑。</translation></message>
<message><source>The profile lies about {gap} above the DEM all along, so they may be on different vertical datums, as GPS and levelled heights are. Sight is checked with the DEM raised to meet it. Fills, bridges and earthwork hold only if the datums agree.</source><translation>纵断面全线高出 DEM 约 {gap}，两者的高程基准可能不同，例如大地高与正常高。视距是将 DEM 抬高至纵断面后核查的。填方、桥梁和土石方仅在基准一致时成立。</translation></message>
<message><source>The profile lies about {gap} below the DEM all along, so they may be on different vertical datums, as GPS and levelled heights are. Sight, cuts, tunnels and earthwork hold only if the datums agree.</source><translation>纵断面全线低于 DEM 约 {gap}，两者的高程基准可能不同，例如大地高与正常高。视距、挖方、隧道和土石方仅在基准一致时成立。</translation></message>
<message><source>The profile misses a control height by {miss}, {along} from its start. Only a proposed profile is drawn through control heights; propose one, or edit this one.</source><translation>纵断面与一控制高程相差 {miss}（距起点 {along}）。只有拟定的纵断面会通过控制高程；请重新拟定，或编辑此纵断面。</translation></message>
<message><source>The profile must be existing, design or proposed.</source><translation>纵断面须为 existing、design 或 proposed。</translation></message>
<message><source>The profile runs from {first} to {last} along route {name}, which is {length} long; check the start chainage, and the unit and form of the stations.</source><translation>纵断面位于路线 {name} 的 {first} 至 {last}，而路线长 {length}；请检查起点桩号，以及桩号的单位与写法。</translation></message>
<message><source>The profile table has no rows for this route; check its name.</source><translation>纵断面表中没有这条路线的数据；请检查路线名称。</translation></message>
<message><source>The profile table has rows only for {names}; check the route's name.</source><translation>纵断面表只有 {names} 的数据；请检查路线名称。</translation></message>
<message><source>The profile's stations lie outside the route; check the start chainage.</source><translation>纵断面的桩号在路线范围之外；请检查起点桩号。</translation></message>
<message><source>The project's datum transformation cannot be run ({reason}); install its grid, or choose another under Project Properties, Transformations.</source><translation>无法执行工程的基准转换（{reason}）；请安装其格网文件，或在“工程属性”的“变换”中另选一种。</translation></message>
<message><source>The result is a review of the routes, ranked. Its alignments layer can be edited and reviewed like any line.</source><translation>结果是各路线的核查与排名。其线形图层可如一般的线加以编辑与核查。</translation></message>
<message><source>The review given as the later was made first; check their order.</source><translation>指定为本次的核查反而较早完成，请确认先后顺序。</translation></message>
<message><source>The review has no ground.</source><translation>此审查没有地面数据。</translation></message>
<message><source>The review is being updated; try again when that is done.</source><translation>核查结果更新中；请于完成后再试。</translation></message>
<message><source>The road bends sharply here, where it goes on as another route.</source><translation>道路在此接续另一条路线，且线形急剧转折。</translation></message>
<message><source>The road class has no design speed of {speed}, so that stretch is checked for every class that has.</source><translation>此道路等级没有 {speed} 的设计速度，该路段改按所有具有此速度的等级检查。</translation></message>
<message><source>The road falls outwards on this curve by {rate}, more than a crown</source><translation>此曲线路面向外侧倾斜 {rate}，大于路拱</translation></message>
<message><source>The road falls outwards on this curve, at a superelevation of {rate}</source><translation>路面在此曲线向外侧倾斜，超高为 {rate}</translation></message>
<message><source>The road has changed there, and now passes the same rule on the same terms.</source><translation>该处道路已修改，并在相同条件下符合同一项目。</translation></message>
<message><source>The road is drawn level, as its crossfall is not known.</source><translation>横坡未知，路面按水平绘制。</translation></message>
<message><source>The road is only fitted to the DEM, so it may lie off the ground.</source><translation>路面仅由 DEM 拟合得到，可能高于或低于地面线。</translation></message>
<message><source>The road lacks the capacity for its traffic.</source><translation>道路通行能力不足以承担其交通量。</translation></message>
<message><source>The road's height is not known here.</source><translation>此处的路面高程不明。</translation></message>
<message><source>The road's levels under a structure or a tunnel's roof are not known.</source><translation>构造物或隧道顶下方的路面高程未知。</translation></message>
<message><source>The road's own surface limits sight to {length}</source><translation>路面本身使视距仅 {length}</translation></message>
<message><source>The roadside limits sight to {length}</source><translation>路侧障碍使视距仅 {length}</translation></message>
<message><source>The route crosses itself here. The headroom and the flyover are not checked.</source><translation>路线在此与自身交叉，净高及跨线桥未核查。</translation></message>
<message><source>The route ends on this bridge or tunnel, so its grade is only carried on, and not checked.</source><translation>路线止于此桥梁或隧道，其纵坡仅为延伸推算，未核查。</translation></message>
<message><source>The route ends within a junction's sight triangle.</source><translation>路线在交叉口的通视三角区内终止。</translation></message>
<message><source>The route ends within this curve, so the rest of it is not known.</source><translation>路线止于此曲线内，其余部分不明。</translation></message>
<message><source>The route starts too near this point.</source><translation>路线起点离此点太近。</translation></message>
<message><source>The rule was checked only in part.</source><translation>此项目仅部分核查。</translation></message>
<message><source>The rule was not applied.</source><translation>未采用此项目。</translation></message>
<message><source>The runoff is {length} long</source><translation>超高过渡段长 {length}</translation></message>
<message><source>The same</source><translation>不变</translation></message>
<message><source>The search reached its limit first; mend the result again, or edit it by hand.</source><translation>搜索已先达到上限；请对结果再修正一次，或手动编辑。</translation></message>
<message><source>The selected lines have changed; select the road, and run the review again.</source><translation>所选的线已更改；请选择道路后重新运行核查。</translation></message>
<message><source>The sight line crosses a stretch where the road's surface is not known.</source><translation>视线经过路面高程不明的路段。</translation></message>
<message><source>The sight line leaves the roadbed in a tunnel, whose walls are not known.</source><translation>视线在隧道内越出路基，而侧墙位置不明。</translation></message>
<message><source>The sight line leaves the roadbed, over ground that is not known.</source><translation>视线越出路基，经过地形不明的区域。</translation></message>
<message><source>The sight line passes where the surface model gives no elevations.</source><translation>视线经过数字表面模型没有高程的区域。</translation></message>
<message><source>The speed "{text}" is checked as {speed}.</source><translation>速度“{text}”以 {speed} 核查。</translation></message>
<message><source>The speed "{text}" is not a number, so the usual design speed applies there.</source><translation>速度“{text}”不是数字，该处采用一般的设计速度。</translation></message>
<message><source>The spirals of a reverse curve have parameters in a ratio of {ratio}</source><translation>反向曲线两缓和曲线的参数比值 {ratio}</translation></message>
<message><source>The standard gives no heights for sight under a structure; enter overhead_eye_m and overhead_object_m as overrides.</source><translation>规范未给出构造物下方视距所用的高度；请以覆盖值输入 overhead_eye_m 和 overhead_object_m。</translation></message>
<message><source>The standard gives no heights for sight under a structure; enter those of the eye and the object as overrides.</source><translation>规范未规定构造物下视距所用的高度；请以自定义限值输入视线高与物高。</translation></message>
<message><source>The standard gives no rate of superelevation.</source><translation>规范未给定超高值。</translation></message>
<message><source>The standard has no design speed for the file's {stated}, so it is not used.</source><translation>标准没有对应文件所注 {stated} 的设计速度，故未采用。</translation></message>
<message><source>The standard's superelevation by radius was not found, so its runoff is unknown.</source><translation>未查到本规范各半径的超高，故超高过渡段长度未知。</translation></message>
<message><source>The start and the end must be {least} to {most} apart.</source><translation>起点与终点须相距 {least} 至 {most}。</translation></message>
<message><source>The start chainage "{text}" is not understood; write it as 3K+250 or 3250.</source><translation>无法理解起点桩号“{text}”；请写成 K3+250 或 3250。</translation></message>
<message><source>The start or the end lies in an area to avoid; move one of them.</source><translation>起点或终点位于避让区内；请移动该点或避让区。</translation></message>
<message><source>The station equation at line {line} lies off the alignment, and is not used.</source><translation>第 {line} 行的断链不在路线上，未采用。</translation></message>
<message><source>The station or the elevation is missing; fill it in.</source><translation>缺少桩号或高程；请填入。</translation></message>
<message><source>The stations of its {element} are taken to follow the station equations.</source><translation>其 {element} 的桩号视为已计入断链。</translation></message>
<message><source>The stations of its {element} are taken to run on through the station equations; check them.</source><translation>其 {element} 的桩号视为不计断链的连续桩号；请检查。</translation></message>
<message><source>The stations of {name} lie outside the route; check the start chainage.</source><translation>{name} 的桩号在路线之外；请检查起点桩号。</translation></message>
<message><source>The stopping sight distance is not known.</source><translation>停车视距未知。</translation></message>
<message><source>The stretch that replaces this place has no such finding.</source><translation>取代此处的路段没有这项问题。</translation></message>
<message><source>The superelevation is not known all along the route.</source><translation>并非全线的超高均为已知。</translation></message>
<message><source>The superelevation is {rate}</source><translation>超高为 {rate}</translation></message>
<message><source>The surface model</source><translation>数字表面模型</translation></message>
<message><source>The surface model does not match the DEM, so sight beside the road is not checked. If it holds heights above the ground, add the DEM to it; or else check its height unit and datum.</source><translation>数字表面模型与 DEM 不符，因此未核查路侧视距。若其数值为离地高度，请加上 DEM；否则请确认其高程单位与基准。</translation></message>
<message><source>The surface model is not used, as there is no DEM fine enough for sight.</source><translation>没有足以核查视距的精细 DEM，因此未使用数字表面模型。</translation></message>
<message><source>The surface model lacks heights beside {length} of the route. Sight lines that pass there are not checked.</source><translation>路线有 {length} 的路侧缺少数字表面模型高程，经过该处的视线未核查。</translation></message>
<message><source>The table of PIs has rows only for {names}; check the route's name.</source><translation>交点表只有 {names} 的数据行；请检查路线名称。</translation></message>
<message><source>The tunnel's headroom is not known; enter it with the cross-section.</source><translation>隧道净高未知；请在横断面设置中输入。</translation></message>
<message><source>The tunnel's wall limits sight to {length}</source><translation>隧道侧墙使视距仅 {length}</translation></message>
<message><source>The two reviews have no road in common: their lines nowhere run within {reach} of each other. Check the files, and the CRS of each.</source><translation>两次核查没有共同的路段：两者的路线处处相距超过 {reach}。请检查文件及各自的坐标系。</translation></message>
<message><source>The update was stopped.</source><translation>更新已停止。</translation></message>
<message><source>The view is blocked by {things} from {start} to {end}. Flatten the crest, which with what is beside it stands up to {depth} too high, or move the junction.</source><translation>视线在 {start} 至 {end} 被{things}遮挡。凸形竖曲线连同路侧最多高出 {depth}，请将其放缓，或移设交叉口。</translation></message>
<message><source>The view is blocked by {things} {side}, from {start} to {end}. Clear it back to {width} from the centreline, or lower it by up to {depth}, to an elevation of {elevation}.</source><translation>视线在 {start} 至 {end} 被{side}的{things}遮挡。请清除至距中线 {width} 处，或最多降低 {depth}，至高程 {elevation}。</translation></message>
<message><source>The {element} at line {line} gives only points, so its curves are fitted to them.</source><translation>第 {line} 行的 {element} 只有点位，其曲线按点位拟合。</translation></message>
<message><source>The {element} at line {line} has no usable {what}; mend it, or export the file again.</source><translation>第 {line} 行的 {element} 没有可用的 {what}；请修正或重新导出。</translation></message>
<message><source>The {element} at line {line} is not supported; export it as lines, arcs and spirals.</source><translation>不支持第 {line} 行的 {element}；请改以直线、圆曲线与缓和曲线导出。</translation></message>
<message><source>The {element} at line {line} misses its own end by {length}; check it.</source><translation>第 {line} 行的 {element} 与其终点相差 {length}；请检查。</translation></message>
<message><source>The {element} at line {line} states a length of {stated}, but its geometry gives {length}, which is used; check that nothing is missing.</source><translation>第 {line} 行的 {element} 注明长度 {stated}，但其几何为 {length}，已采用后者；请检查有无缺漏。</translation></message>
<message><source>The {kind} spiral at line {line} is not supported, and is read as a clothoid.</source><translation>不支持第 {line} 行的 {kind} 缓和曲线，已视为回旋线读入。</translation></message>
<message><source>There is no standard {name}; give a YAML file, or one of {options}.</source><translation>没有名为 {name} 的规范；请提供 YAML 文件，或从 {options} 中选择。</translation></message>
<message><source>There is no way from {source} to {target}; give both layers a known CRS.</source><translation>无法由 {source} 转换至 {target}；请为两个图层指定已知的坐标系。</translation></message>
<message><source>These curves are only fitted to the centreline, each on its own: do not set out from them. The exported PIs are adjusted to join up, and so differ.</source><translation>这些曲线仅是逐一拟合中线所得，不可用于放样。导出的交点经调整以相互衔接，因此数值不同。</translation></message>
<message><source>These curves are only fitted to the heights: do not set out from them.</source><translation>这些曲线仅是拟合高程所得，不可用于放样。</translation></message>
<message><source>These overhead structures cross no route, and are not used: {names}.</source><translation>下列上跨构造物未跨越任何路线，未予采用：{names}。</translation></message>
<message><source>These parts of it are not used: {parts}.</source><translation>未使用下列内容：{parts}。</translation></message>
<message><source>These parts of the file are not used: {parts}.</source><translation>文件的这些部分未采用：{parts}。</translation></message>
<message><source>These values of {name} are unclear or unlikely, and are not used: {values}.</source><translation>{name} 的下列值不明确或不合理，未予采用：{values}。</translation></message>
<message><source>They were made by different versions of the plugin, whose checks may differ.</source><translation>两者由不同版本的插件生成，核查方法可能不同。</translation></message>
<message><source>This climb begins on another line. Counted from there, it may break the limit.</source><translation>此上坡始于另一条线。若自该处起算，可能超过限值。</translation></message>
<message><source>This climb goes on along another line. Counted to there, it may break the limit.</source><translation>此上坡沿另一条线继续；合并计算可能超过限值。</translation></message>
<message><source>This climb is too near the limit for the data to judge.</source><translation>此上坡过于接近限值，数据不足以判定。</translation></message>
<message><source>This end of a curve lies {gap} off the grade between the PVIs, which is used; check the elevations.</source><translation>此曲线端点偏离变坡点间的坡度线 {gap}，已采用坡度线；请检查高程。</translation></message>
<message><source>This grade is too flat for a cut, and the DEM does not show the roadside.</source><translation>此纵坡对路堑而言过于平缓，且 DEM 未覆盖路侧。</translation></message>
<message><source>This grade is too near the least allowed for the data to judge.</source><translation>此纵坡过于接近最小值，数据不足以判定。</translation></message>
<message><source>This grade is too near the least length for the data to judge.</source><translation>此坡段过于接近最小坡长，数据不足以判定。</translation></message>
<message><source>This junction has no stop sign, and only the view from a stop has figures.</source><translation>此交叉口无停车让行标志，而规范仅有停车后视距的数值。</translation></message>
<message><source>This line is a sketch: its corners have no curves, and will not pass.</source><translation>这条线是草图：转角没有曲线，无法通过审查。</translation></message>
<message><source>This rise needs at least {length} more road: no rise of {rise} or more may average over {grade}.</source><translation>此高差至少需再展线 {length}：高差达 {rise} 的任一路段，平均纵坡不得超过 {grade}。</translation></message>
<message><source>This rise needs {length} more road, with no grade over {grade}.</source><translation>此高差需再展线 {length}，且各纵坡不超过 {grade}。</translation></message>
<message><source>This rise needs {length} more road.</source><translation>此高差需再展线 {length}。</translation></message>
<message><source>This standard has no maximum grade; enter one as the override max_grade_pct.</source><translation>此规范没有最大纵坡；请在自定义限值中输入 max_grade_pct。</translation></message>
<message><source>Tiles of the mosaic are missing, so it has no heights there: {count} ({names}). Restore them, or build the mosaic again.</source><translation>镶嵌数据缺少图幅，该处没有高程：{count} 幅（{names}）。请恢复图幅，或重建镶嵌数据。</translation></message>
<message><source>Time</source><translation>时间</translation></message>
<message><source>Time added for each further lane</source><translation>每增一条车道增加的时间</translation></message>
<message><source>Time added per 1 % of upgrade, other moves</source><translation>其他流向每 1 % 上坡增加的时间</translation></message>
<message><source>Time added per 1 % of upgrade, turning across traffic</source><translation>穿越车流转弯时每 1 % 上坡增加的时间</translation></message>
<message><source>Time gap to cross from a stop</source><translation>停车后直行穿越的间隙时间</translation></message>
<message><source>Time gap to join the near lane from a stop</source><translation>停车后转入近侧车道的间隙时间</translation></message>
<message><source>Time gap to turn across traffic from a stop</source><translation>停车后穿越车流转弯的间隙时间</translation></message>
<message><source>Time gap to turn off the major road</source><translation>由主路转出的间隙时间</translation></message>
<message><source>To</source><translation>终点</translation></message>
<message><source>To keep a control height.</source><translation>为保持控制高程。</translation></message>
<message><source>To make room, the curves at these PIs are now smaller: {numbers}.</source><translation>为腾出空间，下列交点的曲线已缩小：{numbers}。</translation></message>
<message><source>To propose a profile, choose a DEM and no table of PVIs.</source><translation>若要拟定纵断面，请选择 DEM，且不要提供变坡点表。</translation></message>
<message><source>Too much of the runoff lies on the arc, whose end is banked at only {rate}</source><translation>超高过渡段位于圆曲线上的部分过多，圆曲线端点的超高仅 {rate}</translation></message>
<message><source>Totals by rule</source><translation>各核查项目统计</translation></message>
<message><source>Traffic</source><translation>交通量</translation></message>
<message><source>Traffic is one-way.</source><translation>交通为单向通行。</translation></message>
<message><source>Traffic keeps to the left</source><translation>靠左行驶</translation></message>
<message><source>Travel time of a spiral</source><translation>缓和曲线行驶时间</translation></message>
<message><source>Truck driver's eye height</source><translation>货车驾驶员视线高</translation></message>
<message><source>Truck flow that warrants a climbing lane</source><translation>应设爬坡车道的货车交通量</translation></message>
<message><source>Truck speed</source><translation>载重汽车速度</translation></message>
<message><source>Truck stopping sight distance</source><translation>货车停车视距</translation></message>
<message><source>Truck time, forward</source><translation>载重汽车时间（正向）</translation></message>
<message><source>Truck time, reverse</source><translation>载重汽车时间（反向）</translation></message>
<message><source>Truck's loss of speed</source><translation>货车速度折减量</translation></message>
<message><source>Truck's power for its weight</source><translation>货车比功率</translation></message>
<message><source>Truck, forward</source><translation>载重汽车（正向）</translation></message>
<message><source>Truck, reverse</source><translation>载重汽车（反向）</translation></message>
<message><source>Trucks fall below the minimum speed limit.</source><translation>载重汽车速度低于最低限速。</translation></message>
<message><source>Trucks slow down, and the traffic is heavy enough.</source><translation>载重汽车明显减速，且交通量达设置门槛。</translation></message>
<message><source>Tunnel</source><translation>隧道</translation></message>
<message><source>Tunnel field</source><translation>隧道字段</translation></message>
<message><source>Tunnel length below which its grade is free</source><translation>纵坡不受限的隧道长度上限</translation></message>
<message><source>Tunnels</source><translation>隧道</translation></message>
<message><source>Turn</source><translation>转向</translation></message>
<message><source>Turn it from {crossfall} one way to as much the other within {length}.</source><translation>请在 {length} 内由一侧的 {crossfall} 过渡至另一侧的相同横坡。</translation></message>
<message><source>Turns a saved review into a report or an annotated file. The extension of the output picks the format: PDF, HTML, XLSX, CSV, KML, DXF, or XML for LandXML.</source><translation>将核查文件转为报告或附注记的文件。格式由输出的扩展名决定：PDF、HTML、XLSX、CSV、KML、DXF，或代表 LandXML 的 XML。</translation></message>
<message><source>Two PIs lie at one place; move or delete one.</source><translation>两个交点位于同一处；请移动或删除其一。</translation></message>
<message><source>Type in the last column. Your limit holds at every design speed.</source><translation>请在最后一列输入。自定义限值适用于所有设计速度。</translation></message>
<message><source>US survey ft</source><translation>美国测量英尺</translation></message>
<message><source>Uncertain</source><translation>不确定</translation></message>
<message><source>Unchecked</source><translation>未核查</translation></message>
<message><source>Unchecked all along</source><translation>全线未核查</translation></message>
<message><source>Unchecked stretches</source><translation>未核查路段</translation></message>
<message><source>Undo</source><translation>撤销</translation></message>
<message><source>Unit</source><translation>单位</translation></message>
<message><source>Unit of the DEM's heights</source><translation>DEM 的高程单位</translation></message>
<message><source>Unit of the line's Z values</source><translation>线形 Z 值的单位</translation></message>
<message><source>Update</source><translation>更新</translation></message>
<message><source>Updating the review</source><translation>正在更新核查结果</translation></message>
<message><source>Upward angle of the headlight beam</source><translation>前照灯光束仰角</translation></message>
<message><source>Urban, manoeuvre</source><translation>市区，变换车道</translation></message>
<message><source>Urban, stop</source><translation>市区，停车</translation></message>
<message><source>Use a finer DEM.</source><translation>请改用较精细的 DEM。</translation></message>
<message><source>Use a more exact centreline.</source><translation>请改用更精确的中线。</translation></message>
<message><source>Use of compound curves</source><translation>复曲线的采用</translation></message>
<message><source>Use one radius, or put spirals between the arcs.</source><translation>改用单一半径，或在圆曲线间加设缓和曲线。</translation></message>
<message><source>Value</source><translation>数值</translation></message>
<message><source>Vehicle coefficient X, for widening</source><translation>加宽的车辆尺寸系数 X</translation></message>
<message><source>Vehicle coefficient Y, for widening</source><translation>加宽的车辆尺寸系数 Y</translation></message>
<message><source>Vehicles a day, both ways</source><translation>双向年平均日交通量</translation></message>
<message><source>Verdict</source><translation>结论</translation></message>
<message><source>Vertical curve</source><translation>竖曲线</translation></message>
<message><source>Vertical curves</source><translation>竖曲线</translation></message>
<message><source>Vertical curves: {route}</source><translation>竖曲线表：{route}</translation></message>
<message><source>Vertices left out, as double clicks or as lying on a straight: {count}.</source><translation>因重复点击或位于直线上而略去的顶点：{count} 个。</translation></message>
<message><source>Warning</source><translation>警告</translation></message>
<message><source>Warnings</source><translation>警告</translation></message>
<message><source>Warnings: {warnings}. Accepted exceptions: {accepted}. Unchecked stretches: {unchecked}. Rules not checked in full: {skipped}.</source><translation>警告 {warnings} 处，已批准的例外 {accepted} 处，未核查路段 {unchecked} 处，未完整核查的项目 {skipped} 项。</translation></message>
<message><source>Warranted</source><translation>应设置</translation></message>
<message><source>Weight of cost</source><translation>造价的权重</translation></message>
<message><source>Weight of length</source><translation>长度的权重</translation></message>
<message><source>Weight of travel time</source><translation>行驶时间的权重</translation></message>
<message><source>Weight of warnings</source><translation>警告的权重</translation></message>
<message><source>Weights:</source><translation>权重：</translation></message>
<message><source>What is overhead limits a truck driver's sight to {length}</source><translation>上方构造物使货车驾驶员的视距仅 {length}</translation></message>
<message><source>What is unchecked along a whole route is under “{heading}”.</source><translation>全线未核查的项目见“{heading}”。</translation></message>
<message><source>What was checked, and what was not</source><translation>已核查与未核查的项目</translation></message>
<message><source>What was not checked</source><translation>未核查的项目</translation></message>
<message><source>Where a crown will do, the crossfall is {crossfall}</source><translation>可采用正常路拱之处，横坡为 {crossfall}</translation></message>
<message><source>Where one direction has more lanes, the line is still taken as the middle of the road, with half of the lanes on each side.</source><translation>某一方向车道较多之处，仍以该线为道路中央，两侧各有一半车道。</translation></message>
<message><source>Where sight is blocked</source><translation>视线受阻处</translation></message>
<message><source>Where the crossfall passes through level, the edge rises at only {gradient}</source><translation>横坡经过水平处的超高渐变率仅 {gradient}</translation></message>
<message><source>Where the design gives no crossfall, it was measured on the DEM for {length}, typically to within {error}.</source><translation>设计未给出横坡之处，有 {length} 由 DEM 量测，误差一般在 {error} 以内。</translation></message>
<message><source>Where the file gives {stated}, it is checked at {speed}.</source><translation>文件注明 {stated} 的路段，按 {speed} 检查。</translation></message>
<message><source>Where the view is not known, it does not count towards the passing share.</source><translation>视距不明的路段不计入具超车视距比例。</translation></message>
<message><source>Why are all the open findings of site {site} accepted ({numbers})?</source><translation>批准问题路段 {site} 全部未结核查结果（{numbers}）的理由？</translation></message>
<message><source>Why is finding {number} accepted?</source><translation>批准第 {number} 号结果为例外的理由？</translation></message>
<message><source>Why it lapsed</source><translation>失效原因</translation></message>
<message><source>Why rules were not checked</source><translation>未核查的原因</translation></message>
<message><source>Why?</source><translation>原因</translation></message>
<message><source>Widen the median, to leave {width} from the middle of the nearest lane to the barrier.</source><translation>请加宽中间带，使最近车道的中心至护栏有 {width}。</translation></message>
<message><source>Widening</source><translation>加宽</translation></message>
<message><source>Widening by radius</source><translation>各半径的加宽</translation></message>
<message><source>Width added in the runoff formula</source><translation>超高过渡公式的附加宽度</translation></message>
<message><source>Width of median that counts as a lane</source><translation>折算一条车道的中间带宽度</translation></message>
<message><source>Width of the design vehicle</source><translation>设计车辆宽度</translation></message>
<message><source>Widths with no unit are read as feet, as the standard has them.</source><translation>未注明单位的宽度按规范的单位读为英尺。</translation></message>
<message><source>Widths with no unit are read as metres, as OpenStreetMap has them.</source><translation>未注明单位的宽度按 OpenStreetMap 的惯例读为米。</translation></message>
<message><source>Widths with no unit are read as metres.</source><translation>未注明单位的宽度读为米。</translation></message>
<message><source>Widths, slopes and depths must be above zero.</source><translation>宽度、坡度与深度须大于零。</translation></message>
<message><source>With no DEM and no heights, it has a plan alone; give a DEM for a profile.</source><translation>没有 DEM 也没有高程，因此只有平面线形；提供 DEM 即可得到纵断面。</translation></message>
<message><source>With warnings</source><translation>警告长度</translation></message>
<message><source>Withdraw</source><translation>撤回</translation></message>
<message><source>Without a DEM, the cuts are not known.</source><translation>没有 DEM，无从得知路堑位置。</translation></message>
<message><source>Worse</source><translation>恶化</translation></message>
<message><source>Worst sites</source><translation>最严重的问题路段</translation></message>
<message><source>Your limit</source><translation>自定义限值</translation></message>
<message><source>Your own standard</source><translation>自定义规范</translation></message>
<message><source>Your values in {columns} of the table {table} would be lost, as their rows have changed; copy the layer and remove those columns, or choose another name for the output.</source><translation>数据表 {table} 的行已改变，您在 {columns} 填写的值将会丢失；请复制该图层并删除这些字段，或改用其他输出名称。</translation></message>
<message><source>Z is missing, or is a stray 0, along {length}. The profile there is not checked.</source><translation>有 {length} 的 Z 值缺失或误为 0，该处的纵断面未核查。</translation></message>
<message><source>Z is {height} at every vertex, as on a 2D line drawn at an elevation, so the road is checked as level. Unless it is, its grades, vertical curves and sight are not checked; give it a profile.</source><translation>每个顶点的 Z 值都是 {height}，如同带有标高的二维线，因此道路按水平检查。若实际并非水平，则纵坡、竖曲线和视距均未经检查；请提供纵断面。</translation></message>
<message><source>a version that may differ</source><translation>内容可能不同的版本</translation></message>
<message><source>all the same</source><translation>全部相同</translation></message>
<message><source>an obstacle</source><translation>障碍物</translation></message>
<message><source>as in the standard</source><translation>按标准</translation></message>
<message><source>climate</source><translation>气候</translation></message>
<message><source>comparative cost</source><translation>比选造价</translation></message>
<message><source>curve data</source><translation>曲线要素</translation></message>
<message><source>curve length</source><translation>曲线长</translation></message>
<message><source>curve's end</source><translation>曲线终点</translation></message>
<message><source>curve's start</source><translation>曲线起点</translation></message>
<message><source>cut {cut}, fill {fill}, cost {cost}</source><translation>挖方 {cut}，填方 {fill}，造价 {cost}</translation></message>
<message><source>decision sight case</source><translation>识别视距工况</translation></message>
<message><source>degrees</source><translation>度</translation></message>
<message><source>design speed</source><translation>设计速度</translation></message>
<message><source>design vehicle</source><translation>设计车辆</translation></message>
<message><source>direction of chainage</source><translation>桩号方向</translation></message>
<message><source>distance from the start</source><translation>距起点距离</translation></message>
<message><source>easting</source><translation>东坐标</translation></message>
<message><source>elevation</source><translation>高程</translation></message>
<message><source>entry spiral</source><translation>第一缓和曲线</translation></message>
<message><source>exit spiral</source><translation>第二缓和曲线</translation></message>
<message><source>findings of {route} were added, removed or changed</source><translation>{route} 的核查结果有增删或更改</translation></message>
<message><source>fractions, so that 0.02 is 2 %</source><translation>小数，即 0.02 为 2 %</translation></message>
<message><source>given</source><translation>已提供</translation></message>
<message><source>gons</source><translation>百分度（gon）</translation></message>
<message><source>grade in</source><translation>前坡坡度</translation></message>
<message><source>grade in or out</source><translation>前坡或后坡坡度</translation></message>
<message><source>grade out</source><translation>后坡坡度</translation></message>
<message><source>has a control character or is too long; type it again.</source><translation>含有控制字符或过长；请重新输入。</translation></message>
<message><source>heights ×{times}</source><translation>高度放大 {times} 倍</translation></message>
<message><source>inches per foot</source><translation>英寸/英尺</translation></message>
<message><source>is given twice; keep one.</source><translation>出现两次；请只保留一个。</translation></message>
<message><source>is not a known key; the nearest is {nearest}.</source><translation>不是已知的键名；最接近的是 {nearest}。</translation></message>
<message><source>is not one of the speeds listed under speeds.</source><translation>不在 speeds 所列的设计速度之中。</translation></message>
<message><source>its setting {key} cannot be read</source><translation>无法读取其设置 {key}</translation></message>
<message><source>left crossfall</source><translation>左侧横坡</translation></message>
<message><source>left of the route</source><translation>路线左侧</translation></message>
<message><source>length</source><translation>长度</translation></message>
<message><source>length after the PVI</source><translation>变坡点后曲线长</translation></message>
<message><source>length before the PVI</source><translation>变坡点前曲线长</translation></message>
<message><source>length with warnings</source><translation>有警告的长度</translation></message>
<message><source>maximum superelevation</source><translation>最大超高</translation></message>
<message><source>must be a number, not {value}.</source><translation>须为数字，而不是 {value}。</translation></message>
<message><source>must be a plain decimal number, not {value}.</source><translation>须为普通的十进制数字，而不是 {value}。</translation></message>
<message><source>must be a table, such as by_grade.</source><translation>须为表格，例如 by_grade。</translation></message>
<message><source>must be above zero.</source><translation>须大于零。</translation></message>
<message><source>must be true or false.</source><translation>必须为 true 或 false。</translation></message>
<message><source>must give each class a name and its own keys.</source><translation>须为每个等级指定名称及其键值。</translation></message>
<message><source>must have either a limit and a desirable value, or one table.</source><translation>须为限值与一般值，或单一表格，二者择一。</translation></message>
<message><source>must list the design speeds, as in [40, 60, 80].</source><translation>须列出设计速度，例如 [40, 60, 80]。</translation></message>
<message><source>needs a clause in quotes, as in clause: "3.10.2".</source><translation>需要加上引号的条文编号，例如 clause: "3.10.2"。</translation></message>
<message><source>northing</source><translation>北坐标</translation></message>
<message><source>not given</source><translation>未提供</translation></message>
<message><source>not understood</source><translation>无法识别</translation></message>
<message><source>not used</source><translation>不采用</translation></message>
<message><source>override</source><translation>自定义限值</translation></message>
<message><source>per mille</source><translation>千分比</translation></message>
<message><source>percent</source><translation>百分比</translation></message>
<message><source>radians</source><translation>弧度</translation></message>
<message><source>radius</source><translation>半径</translation></message>
<message><source>radius after the exit spiral</source><translation>第二缓和曲线终点半径</translation></message>
<message><source>radius before the entry spiral</source><translation>第一缓和曲线起点半径</translation></message>
<message><source>ratios, so that 1:50 is 2 %</source><translation>坡比，即 1:50 为 2 %</translation></message>
<message><source>right crossfall</source><translation>右侧横坡</translation></message>
<message><source>right of the route</source><translation>路线右侧</translation></message>
<message><source>road class</source><translation>道路等级</translation></message>
<message><source>route name</source><translation>路线名称</translation></message>
<message><source>row {row} of {table} has no valid {field}</source><translation>{table} 第 {row} 行的 {field} 无效</translation></message>
<message><source>rows of {table} were removed</source><translation>{table} 有记录被删除</translation></message>
<message><source>spiral length</source><translation>缓和曲线长</translation></message>
<message><source>station</source><translation>桩号</translation></message>
<message><source>tangent length</source><translation>切线长</translation></message>
<message><source>the ground</source><translation>地面</translation></message>
<message><source>the road's own surface</source><translation>路面本身</translation></message>
<message><source>the side road on the left</source><translation>左侧支路</translation></message>
<message><source>the side road on the right</source><translation>右侧支路</translation></message>
<message><source>trees or buildings in the surface model</source><translation>表面模型中的树木或建筑物</translation></message>
<message><source>truck travel time</source><translation>载重汽车行驶时间</translation></message>
<message><source>true scale</source><translation>纵横同比例</translation></message>
<message><source>water</source><translation>水域</translation></message>
<message><source>{angle} L</source><translation>左 {angle}</translation></message>
<message><source>{angle} R</source><translation>右 {angle}</translation></message>
<message><source>{back} back = {ahead} ahead</source><translation>断链 {back} = {ahead}</translation></message>
<message><source>{chainage}   Road {road}   Ground {ground}   Grade {grade}   Truck {truck}   Sight {sight}</source><translation>{chainage}   路面 {road}   地面 {ground}   纵坡 {grade}   载重汽车 {truck}   视距 {sight}</translation></message>
<message><source>{chainage}, elevation {elevation}, grades {grades}, curve {length}</source><translation>{chainage}，高程 {elevation}，坡度 {grades}，曲线长 {length}</translation></message>
<message><source>{chainage}, facing forward; {scale} ({unit})</source><translation>{chainage}，面向桩号增大方向；{scale}（{unit}）</translation></message>
<message><source>{clause} (override)</source><translation>{clause}（自定义限值）</translation></message>
<message><source>{column} as {kind}</source><translation>{column} 为{kind}</translation></message>
<message><source>{column} as {kind} in {unit}</source><translation>{column} 为{kind}（{unit}）</translation></message>
<message><source>{count} of {total} routes</source><translation>{total} 条中的 {count} 条</translation></message>
<message><source>{element} {name} was left out. {reason}</source><translation>已跳过 {element} {name}。{reason}</translation></message>
<message><source>{finding}.</source><translation>{finding}。</translation></message>
<message><source>{first} and {second}</source><translation>{first}及{second}</translation></message>
<message><source>{first} {second}</source><translation>{first}{second}</translation></message>
<message><source>{first}, {second}</source><translation>{first}、{second}</translation></message>
<message><source>{first}; {second}</source><translation>{first}；{second}</translation></message>
<message><source>{grade} at a junction</source><translation>交叉口纵坡 {grade}</translation></message>
<message><source>{grade} follows a climb of full limit length</source><translation>达最大坡长的上坡之后紧接 {grade} 纵坡</translation></message>
<message><source>{grade} for {length}</source><translation>纵坡 {grade}，长 {length}</translation></message>
<message><source>{grade} for {length} in a cut</source><translation>路堑段纵坡 {grade}，长 {length}</translation></message>
<message><source>{grade} for {length} in a tunnel</source><translation>隧道内纵坡 {grade}，长 {length}</translation></message>
<message><source>{grade} for {length} on a bridge</source><translation>桥梁上纵坡 {grade}，长 {length}</translation></message>
<message><source>{grade} for {length} on a structure</source><translation>构造物上纵坡 {grade}，长 {length}</translation></message>
<message><source>{grade} from the table</source><translation>按表为 {grade}</translation></message>
<message><source>{grade} on average for {length}, with no easing section</source><translation>平均 {grade} 上坡长 {length}，其间无缓和坡段</translation></message>
<message><source>{grade} on average over a rise of {rise}</source><translation>高差 {rise} 的平均纵坡 {grade}</translation></message>
<message><source>{grade} on average over {length}</source><translation>连续 {length} 的平均纵坡 {grade}</translation></message>
<message><source>{grade} on the approach to a bridge</source><translation>桥头引道纵坡 {grade}</translation></message>
<message><source>{grade} or more uphill for {length}</source><translation>不小于 {grade} 的上坡连续 {length}</translation></message>
<message><source>{grade} uphill for {length}</source><translation>{grade} 上坡长 {length}</translation></message>
<message><source>{grade} with a superelevation of {banking} makes {composite}</source><translation>纵坡 {grade} 与超高 {banking} 的合成坡度为 {composite}</translation></message>
<message><source>{grade}, give or take {error}: too near the limit to judge.</source><translation>纵坡 {grade}，误差 {error}：太接近限值，无法判定。</translation></message>
<message><source>{ground}, which forces up to {cut} of cut and {fill} of fill</source><translation>{ground}，以致挖深达 {cut}、填高达 {fill}</translation></message>
<message><source>{length} between junctions</source><translation>平面交叉间距 {length}</translation></message>
<message><source>{length} from PVI to PVI</source><translation>变坡点间距 {length}</translation></message>
<message><source>{length} of tangent for the runoff between reverse curves</source><translation>反向曲线间供超高过渡的直线长 {length}</translation></message>
<message><source>{length} of the earlier road is not in the later review.</source><translation>前次的路线有 {length} 不在本次核查中。</translation></message>
<message><source>{length} of the later road is not in the earlier review.</source><translation>本次的路线有 {length} 不在前次核查中。</translation></message>
<message><source>{name}  PVI {chainage}</source><translation>{name}  变坡点 {chainage}</translation></message>
<message><source>{name} (copy {number})</source><translation>{name}（副本 {number}）</translation></message>
<message><source>{name} (hidden)</source><translation>{name}（隐藏）</translation></message>
<message><source>{name} cannot be placed. {reason}</source><translation>{name} 无法定位。{reason}</translation></message>
<message><source>{name} cannot be read as a raster; check the file.</source><translation>无法将 {name} 读为栅格；请检查文件。</translation></message>
<message><source>{name} cannot be read as a spreadsheet; save it as XLSX or CSV.</source><translation>无法将 {name} 读为电子表格；请另存为 XLSX 或 CSV。</translation></message>
<message><source>{name} cannot be read; check that it exists and is not locked.</source><translation>无法读取 {name}；请确认文件存在且未被锁定。</translation></message>
<message><source>{name} cannot be written; close it in other programs, or choose another place.</source><translation>无法写入 {name}；请在其他程序中关闭该文件，或另选位置。</translation></message>
<message><source>{name} could not be written whole; free some room on its disk, and on that of the temporary folder. Any earlier output is as it was.</source><translation>{name} 无法完整写入；请释放其所在磁盘及临时文件夹所在磁盘的空间。先前的输出保持原样。</translation></message>
<message><source>{name} declares an encoding that is not known; save it as UTF-8.</source><translation>{name} 声明的编码无法识别；请另存为 UTF-8。</translation></message>
<message><source>{name} exists and cannot be read; remove it, or choose another name.</source><translation>{name} 已存在且无法读取；请将其移除，或另取文件名。</translation></message>
<message><source>{name} gives no crossfalls in percent; write them as -2.0.</source><translation>{name} 没有以百分比表示的横坡；请写成 -2.0。</translation></message>
<message><source>{name} gives no curves, but has columns of numbers that were not understood: {columns}. Choose what they hold, or head them Curve length, Radius or K.</source><translation>{name} 未提供竖曲线，却有无法识别的数值列：{columns}。请指定其内容，或将表头设为曲线长、半径或 K。</translation></message>
<message><source>{name} gives no curves, so its grades meet at angles.</source><translation>{name} 未提供竖曲线，故各坡段以折角相接。</translation></message>
<message><source>{name} gives the superelevation from {first} to {last} along route {route}, which is {length} long; check the start chainage, and the unit of the stations.</source><translation>{name} 的超高覆盖路线 {route} 的 {first} 至 {last}，而路线长 {length}；请检查起点桩号及桩号的单位。</translation></message>
<message><source>{name} has a DTD, which is not safe to read; export it again without one.</source><translation>{name} 含有 DTD，读取并不安全；请去除 DTD 后重新导出。</translation></message>
<message><source>{name} has been edited outside the plugin: {what}. Undo that, or review the road again.</source><translation>{name} 曾在插件之外被修改：{what}。请撤销该修改，或重新核查道路。</translation></message>
<message><source>{name} has more than {count} features; clip it to the corridor, or select some.</source><translation>{name} 的要素超过 {count} 个；请裁剪至走廊带范围，或只选择部分。</translation></message>
<message><source>{name} has no alignment or surface; export it again with them.</source><translation>{name} 没有线形或曲面；请重新导出并包含这些内容。</translation></message>
<message><source>{name} has no column {letter}; choose another.</source><translation>{name} 没有 {letter} 列；请改选其他列。</translation></message>
<message><source>{name} has no header that was understood; choose its columns, or head them Station, Elevation and Curve length.</source><translation>{name} 没有可识别的表头；请指定各列，或将表头设为桩号、高程、曲线长。</translation></message>
<message><source>{name} has no header that was understood; head its columns Easting, Northing, Radius, Entry spiral and Exit spiral.</source><translation>{name} 没有可识别的表头；请将各列表头设为东坐标、北坐标、半径、第一缓和曲线、第二缓和曲线。</translation></message>
<message><source>{name} has no header that was understood; head its columns Station, Elevation and Curve length.</source><translation>{name} 没有可识别的标题；请将各列命名为桩号、高程、曲线长。</translation></message>
<message><source>{name} has no header that was understood; head its columns Station, Left (%) and Right (%).</source><translation>{name} 没有可识别的表头；请将各列命名为桩号、左侧 (%) 和右侧 (%)。</translation></message>
<message><source>{name} has no known extension; end it in one of {options}.</source><translation>无法识别 {name} 的扩展名；请使用 {options} 之一。</translation></message>
<message><source>{name} has no lines; choose a layer of side roads, or none.</source><translation>{name} 没有线；请选择支路图层，或不选。</translation></message>
<message><source>{name} has no rows for these routes: {routes}.</source><translation>{name} 没有下列路线的数据行：{routes}。</translation></message>
<message><source>{name} has no rows of numbers; fill them in.</source><translation>{name} 没有数值数据行；请填入。</translation></message>
<message><source>{name} has no rows of stations and elevations; fill them in.</source><translation>{name} 没有桩号与高程数据；请填入。</translation></message>
<message><source>{name} has no sheet {sheet}; choose another, or none.</source><translation>{name} 没有工作表 {sheet}；请改选其他工作表，或不指定。</translation></message>
<message><source>{name} has {found} PVIs, but its second line says "{count}"; export it again.</source><translation>{name} 有 {found} 个变坡点，但第二行写的是“{count}”；请重新导出。</translation></message>
<message><source>{name} holds designs that you have edited, which would be lost; choose another name.</source><translation>{name} 中有您编辑过的设计，将会丢失；请改用其他文件名。</translation></message>
<message><source>{name} holds no standard; see the manual for its keys.</source><translation>{name} 不含规范内容；键名请见手册。</translation></message>
<message><source>{name} holds other data ({tables}), which would be lost; choose another name.</source><translation>{name} 含有其他数据（{tables}），覆盖将会丢失；请另取文件名。</translation></message>
<message><source>{name} is a colour picture, not a DEM; choose a raster of heights.</source><translation>{name} 是彩色影像而不是 DEM；请选择高程栅格。</translation></message>
<message><source>{name} is an input of this review; choose another name.</source><translation>{name} 是本次核查的输入文件；请改用其他文件名。</translation></message>
<message><source>{name} is larger than {size}; save only what is needed.</source><translation>{name} 大于 {size}；请只保存需要的部分。</translation></message>
<message><source>{name} is not a LandXML file; choose one that is.</source><translation>{name} 不是 LandXML 文件；请另行选择。</translation></message>
<message><source>{name} is not a saved review; choose a GeoPackage that Review wrote.</source><translation>{name} 不是核查文件；请选择由核查生成的 GeoPackage。</translation></message>
<message><source>{name} is not clean UTF-8, and was read as {encoding}. If its names look wrong, save it as UTF-8.</source><translation>{name} 不是完整的 UTF-8，已按 {encoding} 读取。如其中名称有误，请另存为 UTF-8。</translation></message>
<message><source>{name} is not valid YAML near line {line}; mend it there.</source><translation>{name} 第 {line} 行附近的 YAML 格式有误；请修正。</translation></message>
<message><source>{name} is not well-formed XML at line {line}; export it again.</source><translation>{name} 第 {line} 行的 XML 格式有误；请重新导出。</translation></message>
<message><source>{name} is removed. Undo brings it back.</source><translation>已移除 {name}。可按“撤销”恢复。</translation></message>
<message><source>{name} looks like a hillshade, not a DEM; choose the raster of heights that it was made from.</source><translation>{name} 看来是山体阴影图而不是 DEM；请选择其原始的高程栅格。</translation></message>
<message><source>{name} names more than one CRS; give each its own table.</source><translation>{name} 列有多个坐标参照系；请各用一份表格。</translation></message>
<message><source>{name} names no CRS, so the DEM's is taken.</source><translation>{name} 未注明坐标参照系，故采用 DEM 的坐标参照系。</translation></message>
<message><source>{name} names no CRS; give it as CENTRELINE_CRS.</source><translation>{name} 未注明坐标参照系；请用 CENTRELINE_CRS 指定。</translation></message>
<message><source>{name} nests too deeply at line {line}; export it again.</source><translation>{name} 在第 {line} 行嵌套过深；请重新导出。</translation></message>
<message><source>{name} nests too deeply, or repeats itself without end, near line {line}; write its values out plainly.</source><translation>{name} 在第 {line} 行附近嵌套过深，或无休止地引用自身；请直接写出各值。</translation></message>
<message><source>{name} ranks first. {reason}</source><translation>{name} 排名第一。{reason}</translation></message>
<message><source>{name} replaces the superelevation that route {route} had of its own.</source><translation>{name} 取代了路线 {route} 原有的超高。</translation></message>
<message><source>{name} would be replaced, but it is not as the plugin wrote it; move it, or give the output another name.</source><translation>{name} 将被替换，但它并非插件写出的原文件；请将其移走，或改用其他输出文件名。</translation></message>
<message><source>{name}, row {row}: {problem}</source><translation>{name} 第 {row} 行：{problem}</translation></message>
<message><source>{name}, rows {first} to {last}, was read with {columns}.</source><translation>{name} 第 {first} 至 {last} 行的读法：{columns}。</translation></message>
<message><source>{name}, with cells of {cell}.</source><translation>{name}，像元 {cell}。</translation></message>
<message><source>{name}: column {column} holds lengths; give its crossfalls in percent.</source><translation>{name}：列 {column} 是长度；请以百分比填写横坡。</translation></message>
<message><source>{name}: in these rows both sides rise from the centreline: {rows}. If they are a crown, change the table's signs.</source><translation>{name}：下列各行的两侧均自中线向外升高：{rows}。若为路拱，请改变表中的正负号。</translation></message>
<message><source>{name}: its crossfalls are read as {unit}.</source><translation>{name}：其横坡的单位视为{unit}。</translation></message>
<message><source>{name}: its crossfalls are taken for fractions, so that 0.02 is 2 %.</source><translation>{name}：其横坡视为小数，即 0.02 为 2 %。</translation></message>
<message><source>{name}: more rows are in doubt: {count}.</source><translation>{name}：另有 {count} 项数据行的疑问。</translation></message>
<message><source>{name}: no route is named "{route}", so these rows are not used: {rows}.</source><translation>{name}：没有名为“{route}”的路线，故未采用下列各行：{rows}。</translation></message>
<message><source>{name}: the columns {headings} give one side different crossfalls; add "outside" to the heading of the one to check, or delete the others.</source><translation>{name}：列 {headings} 对同一侧给出了不同的横坡；请在要核查的列的标题中加上“外侧”，或删除其余各列。</translation></message>
<message><source>{name}: the {kind} is the distance between PVIs in every row, so it is not used.</source><translation>{name}：各行的{kind}都等于变坡点间距，故未采用。</translation></message>
<message><source>{name}: these columns give other crossfalls, which are not checked: {items}.</source><translation>{name}：下列各列的横坡不同，未予核查：{items}。</translation></message>
<message><source>{name}: these columns of numbers were not understood, and are not used: {items}.</source><translation>{name}：下列数值列无法识别，未采用：{items}。</translation></message>
<message><source>{name}: these hidden sheets are not read, unless you choose one: {sheets}.</source><translation>{name}：下列隐藏的工作表未读取，如需使用请指定：{sheets}。</translation></message>
<message><source>{name}: these other sheets are not read, unless you choose one: {sheets}.</source><translation>{name}：下列其他工作表未读取，如需使用请指定：{sheets}。</translation></message>
<message><source>{name}: these rows are hidden, and are used: {items}.</source><translation>{name}：下列各行已隐藏，但仍采用：{items}。</translation></message>
<message><source>{name}: these rows are taken for remarks or totals, and are not used: {items}.</source><translation>{name}：下列各行视为备注或合计，未采用：{items}。</translation></message>
<message><source>{name}: what these columns hold was guessed: {items}.</source><translation>{name}：下列各列的内容为推测所得：{items}。</translation></message>
<message><source>{name}: {earlier} → {later}.</source><translation>{name}：{earlier} → {later}。</translation></message>
<message><source>{name}: {problem}</source><translation>{name}：{problem}</translation></message>
<message><source>{note} Its CRS states depths, but they are read as heights.</source><translation>{note} 其 CRS 注明为深度，但仍按高程读取。</translation></message>
<message><source>{note} Radii changed from the review's to keep to the line: {count}, by up to {change}.</source><translation>{note}为贴合中心线，有 {count} 处半径与核查结果不同，最多相差 {change}。</translation></message>
<message><source>{observed}, from the desirable setback</source><translation>{observed}（自建议后退距离起算）</translation></message>
<message><source>{observed}; {clause} advises at least {required} at {speed}</source><translation>{observed}；根据 {clause}，设计速度 {speed} 时建议不小于 {required}</translation></message>
<message><source>{observed}; {clause} advises at most {required} at {speed}</source><translation>{observed}；根据 {clause}，设计速度 {speed} 时建议不大于 {required}</translation></message>
<message><source>{observed}; {clause} advises less than {required} at {speed}</source><translation>{observed}；根据 {clause}，设计速度 {speed} 时建议小于 {required}</translation></message>
<message><source>{observed}; {clause} advises more than {required} at {speed}</source><translation>{observed}；根据 {clause}，设计速度 {speed} 时建议大于 {required}</translation></message>
<message><source>{observed}; {clause} allows {required} at {speed}</source><translation>{observed}；根据 {clause}，设计速度 {speed} 时不得大于 {required}</translation></message>
<message><source>{observed}; {clause} requires less than {required} at {speed}</source><translation>{observed}；{clause} 规定 {speed} 时应小于 {required}</translation></message>
<message><source>{observed}; {clause} requires more than {required} at {speed}</source><translation>{observed}；根据 {clause}，设计速度 {speed} 时应大于 {required}</translation></message>
<message><source>{observed}; {clause} requires {required} at {speed}</source><translation>{observed}；根据 {clause}，设计速度 {speed} 时不得小于 {required}</translation></message>
<message><source>{place}: {finding}</source><translation>{place}：{finding}</translation></message>
<message><source>{problem} Column {column} was taken for the curve's length; if it is the radius or K, choose that, or head it so.</source><translation>{problem} 第 {column} 列被视为曲线长度；若为半径或 K 值，请改选或加上该表头。</translation></message>
<message><source>{reading} Left and right are as seen along the route as reviewed, and a crossfall is positive where it rises away from the centreline.</source><translation>{reading}左右以受检路线的前进方向为准，横坡自中线向外升高为正。</translation></message>
<message><source>{reading} Not used: {columns}.</source><translation>{reading}未采用：{columns}。</translation></message>
<message><source>{road} ({name})</source><translation>{road}（{name}）</translation></message>
<message><source>{role} (sign and date)</source><translation>{role}（签字及日期）</translation></message>
<message><source>{severity}, uncertain</source><translation>{severity}（不确定）</translation></message>
<message><source>{standard} has no choice of {what}; leave it unset.</source><translation>{standard} 没有{what}可供选择；请留空。</translation></message>
<message><source>{standard} has no {what} {value}; choose one of {options}.</source><translation>{standard} 没有{what} {value}；请从 {options} 中选择。</translation></message>
<message><source>{structure}: its outline is schematic.</source><translation>{structure}：轮廓仅为示意。</translation></message>
<message><source>{summary} See Checks.</source><translation>{summary}详见“核查项目”。</translation></message>
<message><source>{table} has lost its field {field}</source><translation>{table} 缺少字段 {field}</translation></message>
<message><source>{text} is not a plain number; type one, with no unit.</source><translation>{text} 不是单纯的数字；请输入不带单位的数字。</translation></message>
<message><source>“{name}”</source><translation>“{name}”</translation></message>
</context>
</TS>
