<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Message</name>
    <message>
        <source>the %1 others</source>
        <translation>其他 %1 次演奏</translation>
    </message>
    <message>
        <source>Onsets with no time were left out: %1, the first on line %2.</source>
        <translation>已略去没有时间的起音：共 %1 个，首个在第 %2 行。</translation>
    </message>
    <message>
        <source>Beats with several rows take the median time: %1, the first on line %2.</source>
        <translation>占多行的拍取时间的中位数：共 %1 个，首个在第 %2 行。</translation>
    </message>
    <message>
        <source>Onsets at the same time as the one before were left out: %1, the first on line %2.</source>
        <translation>已略去与前一个时间相同的起音：共 %1 个，首个在第 %2 行。</translation>
    </message>
    <message>
        <source>its rows do not have the same bars and beats as the times.</source>
        <translation>其各行的小节和拍与时间表不一致。</translation>
    </message>
    <message>
        <source>Few of the beats in %1 fall on a note. Check that it belongs to this take.</source>
        <translation>%1 中只有少数拍落在音符上。请检查它是否属于这次演奏。</translation>
    </message>
    <message>
        <source>The onsets do not show which repeats were taken, so some notes may be those of another passage.</source>
        <translation>从起音看不出弹了哪些反复，因此有些音符可能属于别的段落。</translation>
    </message>
    <message>
        <source>Its loudness was left out. %1</source>
        <translation>已略去其响度。%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1 differs in length from %2, so only the opening that both have was compared.</source>
        <translation>%1 与 %2 长度不同，因此只比较了两者共有的开头部分。</translation>
    </message>
    <message>
        <source>%1: Impossible beats were taken as given (%2 in all).</source>
        <translation>%1：不合理的拍已按原样采用（共 %2 个）。</translation>
    </message>
    <message>
        <source>%1: Impossible beats were left out of the comparison (%2 in all).</source>
        <translation>%1：不合理的拍未参与比较（共 %2 个）。</translation>
    </message>
    <message>
        <source>Its notes are in strict time at one tempo: it is a score, or a take that was quantised.</source>
        <translation>其音符严格按同一速度排列：这是乐谱，或是经过量化的演奏。</translation>
    </message>
    <message>
        <source>The file names no bars or beats, so each row was taken as a beat.</source>
        <translation>文件未标明小节或拍，因此每行按一拍处理。</translation>
    </message>
    <message>
        <source>pitch needs the velocity of each note, which only a MIDI take has.</source>
        <translation>分析音高需要每个音的力度值，只有 MIDI 演奏才有。</translation>
    </message>
    <message>
        <source>A basis was left out: %1</source>
        <translation>已略去一组基函数：%1</translation>
    </message>
    <message>
        <source>There are more than %1 markings, so those of one kind share a weight.</source>
        <translation>记号超过 %1 个，因此同类记号共用一个权重。</translation>
    </message>
    <message>
        <source>The %1 is at velocity %2</source>
        <translation>%1 处的力度值为 %2</translation>
    </message>
    <message>
        <source>The %1 is at %2% of the loudest</source>
        <translation>%1 处为最大响度的 %2%</translation>
    </message>
    <message>
        <source>The %1 makes no clear change</source>
        <translation>%1 处没有明显变化</translation>
    </message>
    <message>
        <source>%1 velocity steps</source>
        <translation>%1 级力度值</translation>
    </message>
    <message>
        <source>%1% of the loudest</source>
        <translation>最大响度的 %1%</translation>
    </message>
    <message>
        <source>The %1 rises by %2</source>
        <translation>%1 处增强了 %2</translation>
    </message>
    <message>
        <source>The %1 falls by %2</source>
        <translation>%1 处减弱了 %2</translation>
    </message>
    <message>
        <source>The whole %1 passage is louder than what came before, by %2</source>
        <translation>整个 %1 段落比前面响，相差 %2</translation>
    </message>
    <message>
        <source>The whole %1 passage is softer than what came before, by %2</source>
        <translation>整个 %1 段落比前面轻，相差 %2</translation>
    </message>
    <message>
        <source>The %1 is louder by %2</source>
        <translation>%1 处更响，相差 %2</translation>
    </message>
    <message>
        <source>The %1 is softer by %2</source>
        <translation>%1 处更轻，相差 %2</translation>
    </message>
    <message>
        <source>The file is cut short or damaged: only its first %1 could be read.</source>
        <translation>文件不完整或已损坏：只能读取开头的 %1。</translation>
    </message>
    <message>
        <source>Onsets that were only interpolated between beats were merged with them (%1 in all).</source>
        <translation>仅由拍间插值得到的起音已并入各拍（共 %1 个）。</translation>
    </message>
    <message>
        <source>Onsets too close together for a tempo, as in spread chords and ornaments, were merged with their neighbours (%1 in all).</source>
        <translation>间隔太近、无法计算速度的起音（如琶音和装饰音）已与相邻起音合并（共 %1 个）。</translation>
    </message>
    <message>
        <source>Under the published priors no phrase is longer than %1 values. Longer ones need adaptive priors.</source>
        <translation>在论文先验下，乐句最长为 %1 个数据点。更长的乐句需要自适应先验。</translation>
    </message>
    <message>
        <source>To learn from the marks, both ends of a phrase are needed, from 2 to %1 steps apart.</source>
        <translation>要从标记中学习，需要标出乐句的两端，相距 2 至 %1 步。</translation>
    </message>
    <message>
        <source>These markings are in no other piece, so they have no effect: %1.</source>
        <translation>这些记号未在其他乐曲中出现，因此不起作用：%1。</translation>
    </message>
    <message>
        <source>Its beats are carried over from %1, the reference. Correcting those corrects these.</source>
        <translation>其拍点沿用自参照录音 %1。校正那里的拍点，这里也会随之校正。</translation>
    </message>
    <message>
        <source>Its bars are those estimated for %1, which stands in for the score. Correcting that take&apos;s beats corrects these.</source>
        <translation>其小节沿用为 %1 估计的小节，那次演奏在此代替乐谱。校正那次演奏的拍点，这里也会随之校正。</translation>
    </message>
    <message>
        <source>Its bars are those of %1, which stands in for the score.</source>
        <translation>其小节沿用自代替乐谱的 %1。</translation>
    </message>
    <message>
        <source>The piano is tuned to about A = %1 Hz.</source>
        <translation>钢琴的音高约为 A = %1 Hz。</translation>
    </message>
    <message>
        <source>A hand or a part is not played: its %1 notes are not counted as missed.</source>
        <translation>有一只手或一个声部没有弹：其 %1 个音不计为漏音。</translation>
    </message>
    <message>
        <source>The metre is the score&apos;s, and not the one chosen.</source>
        <translation>拍号以乐谱为准，而非所选的拍号。</translation>
    </message>
    <message>
        <source>%1 --meter and --tempo-hint guide the estimate, and --score replaces it.</source>
        <translation>%1 --meter 和 --tempo-hint 可引导估计，--score 可取代估计。</translation>
    </message>
    <message>
        <source>%1 --meter and --pickup change it.</source>
        <translation>%1 可用 --meter 和 --pickup 更改。</translation>
    </message>
    <message>
        <source>Slowing</source>
        <translation>渐慢</translation>
    </message>
    <message>
        <source>Speeding up</source>
        <translation>渐快</translation>
    </message>
    <message>
        <source>Change of tempo</source>
        <translation>速度改变</translation>
    </message>
    <message>
        <source>Hesitation</source>
        <translation>迟疑</translation>
    </message>
    <message>
        <source>Unevenness</source>
        <translation>不均匀</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>速度漂移</translation>
    </message>
    <message>
        <source>Fermata</source>
        <translation>延长记号</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>重弹</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Marking not heard</source>
        <translation>未听出记号</translation>
    </message>
    <message>
        <source>Wrong or missed notes</source>
        <translation>错音或漏音</translation>
    </message>
    <message>
        <source>Balance of the hands</source>
        <translation>双手平衡</translation>
    </message>
    <message>
        <source>Legato and staccato</source>
        <translation>连奏与断奏</translation>
    </message>
    <message>
        <source>Hands not together</source>
        <translation>双手不齐</translation>
    </message>
    <message>
        <source>Overall tempo</source>
        <translation>整体速度</translation>
    </message>
    <message>
        <source>Unlike the reference</source>
        <translation>与参照不同</translation>
    </message>
    <message>
        <source>Phrase end</source>
        <translation>句尾</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 毫秒</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1 ×</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Holds the fermata for %1 seconds</source>
        <translation>延长记号处停留了 %1 秒</translation>
    </message>
    <message>
        <source>Waits %1 seconds extra on beat %2</source>
        <translation>第 %2 拍多等了 %1 秒</translation>
    </message>
    <message>
        <source>gone</source>
        <translation>已消失</translation>
    </message>
    <message>
        <source>less</source>
        <translation>减少</translation>
    </message>
    <message>
        <source>same</source>
        <translation>不变</translation>
    </message>
    <message>
        <source>more</source>
        <translation>增多</translation>
    </message>
    <message>
        <source>new</source>
        <translation>新出现</translation>
    </message>
    <message>
        <source>played once</source>
        <translation>只弹过一次</translation>
    </message>
    <message>
        <source>Slower throughout than %1: about %2 against %3</source>
        <translation>全曲都比%1慢：速度约为 %2，对方为 %3</translation>
    </message>
    <message>
        <source>Faster throughout than %1: about %2 against %3</source>
        <translation>全曲都比%1快：速度约为 %2，对方为 %3</translation>
    </message>
    <message>
        <source>%1, into the fermata</source>
        <translation>%1，进入延长记号</translation>
    </message>
    <message>
        <source>%1, where the score has “%2”</source>
        <translation>%1，谱上此处标有“%2”</translation>
    </message>
    <message>
        <source>%1, as the take ends</source>
        <translation>%1，正值演奏收尾</translation>
    </message>
    <message>
        <source>%1; not marked</source>
        <translation>%1；谱上未标</translation>
    </message>
    <message>
        <source>Slows from %1 to %2</source>
        <translation>速度从 %1 放慢到 %2</translation>
    </message>
    <message>
        <source>Speeds up from %1 to %2</source>
        <translation>速度从 %1 加快到 %2</translation>
    </message>
    <message>
        <source>The tempo drops from %1 to %2</source>
        <translation>速度从 %1 一下降到 %2</translation>
    </message>
    <message>
        <source>The tempo jumps from %1 to %2</source>
        <translation>速度从 %1 一下升到 %2</translation>
    </message>
    <message>
        <source>Gets slower little by little, from %1 to %2</source>
        <translation>一点点慢下来，从 %1 到 %2</translation>
    </message>
    <message>
        <source>Gets faster little by little, from %1 to %2</source>
        <translation>一点点快起来，从 %1 到 %2</translation>
    </message>
    <message>
        <source>Goes straight on at the fermata</source>
        <translation>延长记号处没有停留，直接弹了下去</translation>
    </message>
    <message>
        <source>A section needs %1 onsets, so a shorter one was joined to its neighbour.</source>
        <translation>一个段落需要 %1 个起音，因此较短的段落已并入相邻段落。</translation>
    </message>
    <message>
        <source>Its notes are not those of the score %1, so it keeps its own beats.</source>
        <translation>其音符与乐谱 %1 不符，因此保留自己的拍点。</translation>
    </message>
    <message>
        <source>Stops for %1 seconds</source>
        <translation>停了 %1 秒</translation>
    </message>
    <message>
        <source>Goes back to bar %1</source>
        <translation>回到第 %1 小节</translation>
    </message>
    <message>
        <source>Skips to bar %1</source>
        <translation>跳到第 %1 小节</translation>
    </message>
    <message>
        <source>C%1</source>
        <comment>a note, and its octave</comment>
        <translation>C%1</translation>
    </message>
    <message>
        <source>C♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>C♯%1</translation>
    </message>
    <message>
        <source>D%1</source>
        <comment>a note, and its octave</comment>
        <translation>D%1</translation>
    </message>
    <message>
        <source>E♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>E♭%1</translation>
    </message>
    <message>
        <source>E%1</source>
        <comment>a note, and its octave</comment>
        <translation>E%1</translation>
    </message>
    <message>
        <source>F%1</source>
        <comment>a note, and its octave</comment>
        <translation>F%1</translation>
    </message>
    <message>
        <source>F♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>F♯%1</translation>
    </message>
    <message>
        <source>G%1</source>
        <comment>a note, and its octave</comment>
        <translation>G%1</translation>
    </message>
    <message>
        <source>A♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>A♭%1</translation>
    </message>
    <message>
        <source>A%1</source>
        <comment>a note, and its octave</comment>
        <translation>A%1</translation>
    </message>
    <message>
        <source>B♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>B♭%1</translation>
    </message>
    <message>
        <source>B%1</source>
        <comment>a note, and its octave</comment>
        <translation>B%1</translation>
    </message>
    <message>
        <source>The beats and bars are estimated from the sound.</source>
        <translation>拍和小节是根据声音估计的。</translation>
    </message>
    <message>
        <source>The beats and bars are estimated from the notes.</source>
        <translation>拍和小节是根据音符估计的。</translation>
    </message>
    <message>
        <source>The file gives no metre, so %1 was assumed.</source>
        <translation>文件未给出拍号，因此假定为 %1。</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1，第 %2 行</translation>
    </message>
    <message>
        <source>The file gives no metre, so 4/4 was assumed.</source>
        <translation>文件未给出拍号，因此假定为 4/4。</translation>
    </message>
    <message>
        <source>.</source>
        <comment>decimal mark</comment>
        <translation>.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a list</comment>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”不是数字。</translation>
    </message>
    <message>
        <source>The times are too far apart for seconds, and were read as milliseconds.</source>
        <translation>各时间相隔太远，不像是秒，已按毫秒读取。</translation>
    </message>
    <message>
        <source>The column “%1” is empty, and was left out.</source>
        <translation>“%1”列为空，已略去。</translation>
    </message>
    <message>
        <source>Rows with no bar or beat label were left out: %1, the first on line %2.</source>
        <translation>已略去未标小节或拍的行：共 %1 行，首个在第 %2 行。</translation>
    </message>
    <message>
        <source>Repeated rows were read once, the first on line %1.</source>
        <translation>重复的行只读取了一次，首个在第 %1 行。</translation>
    </message>
    <message>
        <source>Line %1 is not a number, and was read as a title.</source>
        <translation>第 %1 行不是数字，已作为标题读取。</translation>
    </message>
    <message>
        <source>-1</source>
        <comment>an octave</comment>
        <translation>-1</translation>
    </message>
    <message>
        <source>0</source>
        <comment>an octave</comment>
        <translation>0</translation>
    </message>
    <message>
        <source>1</source>
        <comment>an octave</comment>
        <translation>1</translation>
    </message>
    <message>
        <source>2</source>
        <comment>an octave</comment>
        <translation>2</translation>
    </message>
    <message>
        <source>3</source>
        <comment>an octave</comment>
        <translation>3</translation>
    </message>
    <message>
        <source>4</source>
        <comment>an octave</comment>
        <translation>4</translation>
    </message>
    <message>
        <source>5</source>
        <comment>an octave</comment>
        <translation>5</translation>
    </message>
    <message>
        <source>6</source>
        <comment>an octave</comment>
        <translation>6</translation>
    </message>
    <message>
        <source>7</source>
        <comment>an octave</comment>
        <translation>7</translation>
    </message>
    <message>
        <source>8</source>
        <comment>an octave</comment>
        <translation>8</translation>
    </message>
    <message>
        <source>9</source>
        <comment>an octave</comment>
        <translation>9</translation>
    </message>
    <message>
        <source>It holds several lists of times. “%1” was read, and not: %2. To use another, save it by itself.</source>
        <translation>文件含有多个时间列表。已读取“%1”，未读取：%2。如需使用其他列表，请将其单独保存。</translation>
    </message>
    <message>
        <source>The text is not Unicode, and was read as %1. If a name looks wrong, save it as UTF-8.</source>
        <translation>文本不是 Unicode，已按 %1 读取。如果名称显示有误，请另存为 UTF-8。</translation>
    </message>
    <message>
        <source>A click track is played, but left out of the analysis.</source>
        <translation>节拍器音轨会播放，但不参与分析。</translation>
    </message>
    <message>
        <source>The phrases are from tempo alone. Both features need adaptive priors, and loudness for every recording.</source>
        <translation>乐句仅根据速度得出。同时使用两种特征需要自适应先验，且每个录音都要有响度。</translation>
    </message>
    <message>
        <source>The published model takes one feature at a time, so the phrases are from tempo alone.</source>
        <translation>论文模型一次只用一种特征，因此乐句仅根据速度得出。</translation>
    </message>
    <message>
        <source>There is no loudness, so the phrases are from tempo alone.</source>
        <translation>没有响度数据，因此乐句仅根据速度得出。</translation>
    </message>
    <message>
        <source>Waits about %1 seconds extra</source>
        <translation>多等了约 %1 秒</translation>
    </message>
    <message>
        <source>Slower throughout than %1, by about %2%</source>
        <translation>全曲都比%1慢约 %2%</translation>
    </message>
    <message>
        <source>Faster throughout than %1, by about %2%</source>
        <translation>全曲都比%1快约 %2%</translation>
    </message>
    <message>
        <source>Slows by about %1%</source>
        <translation>速度放慢约 %1%</translation>
    </message>
    <message>
        <source>Speeds up by about %1%</source>
        <translation>速度加快约 %1%</translation>
    </message>
    <message>
        <source>The tempo drops by about %1%</source>
        <translation>速度一下降低约 %1%</translation>
    </message>
    <message>
        <source>The tempo jumps by about %1%</source>
        <translation>速度一下提高约 %1%</translation>
    </message>
    <message>
        <source>Gets slower little by little, by about %1% in all</source>
        <translation>一点点慢下来，共约 %1%</translation>
    </message>
    <message>
        <source>Gets faster little by little, by about %1% in all</source>
        <translation>一点点快起来，共约 %1%</translation>
    </message>
    <message>
        <source>The model of intervals cannot take parameters that are given, so its own were fitted.</source>
        <translation>间隔模型不能使用给定的参数，因此拟合了它自己的参数。</translation>
    </message>
    <message>
        <source>The table of parameters has no row for “%1”, so they were fitted.</source>
        <translation>参数表中没有“%1”这一行，因此对参数作了拟合。</translation>
    </message>
    <message>
        <source>Goes back to %1</source>
        <translation>回到 %1 处</translation>
    </message>
    <message>
        <source>Goes back</source>
        <translation>回头重弹</translation>
    </message>
    <message>
        <source>Skips ahead</source>
        <translation>向后跳过一段</translation>
    </message>
    <message>
        <source>At %1</source>
        <comment>a time</comment>
        <translation>%1 处</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>two times</comment>
        <translation>%1–%2</translation>
    </message>
    <message>
        <source>Bar %1</source>
        <translation>第 %1 小节</translation>
    </message>
    <message>
        <source>Bars %1 to %2</source>
        <translation>第 %1–%2 小节</translation>
    </message>
    <message>
        <source>These takes of “%1” differ in length from the others, so they are compared apart. With its score, all are compared together.</source>
        <translation>“%1”的这些录音与其他录音长度不同，因此单独比较。有乐谱时，全部一起比较。</translation>
    </message>
    <message>
        <source>“%1” may be the same piece as “%2”. They are kept apart until you merge them.</source>
        <translation>“%1”可能与“%2”是同一首乐曲。在您合并之前，它们保持分开。</translation>
    </message>
    <message>
        <source>%1 has changed since the project was saved, so corrections and comments may no longer be in their places.</source>
        <translation>%1 在项目保存后已被更改，修正和批注的位置可能不再正确。</translation>
    </message>
    <message>
        <source>Its beats fit both %1 and %2, so it has the notes of neither. Choose its piece&apos;s score.</source>
        <translation>其节拍与 %1 和 %2 都吻合，因此未采用任何一方的音符。请为该乐曲选择乐谱。</translation>
    </message>
    <message>
        <source>Its beats are not those of the score %1, so it has no notes.</source>
        <translation>其节拍与乐谱 %1 不符，因此没有音符。</translation>
    </message>
    <message>
        <source>%1 seems to be of another piece than %2.</source>
        <translation>%1 与 %2 似乎不是同一首乐曲。</translation>
    </message>
    <message>
        <source>The sound server changed to another microphone at %1.</source>
        <translation>声音服务器在 %1 切换到了另一个麦克风。</translation>
    </message>
    <message>
        <source>Sound was lost at %1. Silence takes its place, %2 s in all, so later notes keep their times.</source>
        <translation>在 %1 丢失了声音。已用静音补上，共 %2 秒，因此后面的音符时间不变。</translation>
    </message>
    <message>
        <source>%1 is a JACK port, so the times of notes are rounded to JACK&apos;s period. Use an ALSA port, or a short period.</source>
        <translation>%1 是 JACK 端口，音符时间会按 JACK 的周期取整。请使用 ALSA 端口或较短的周期。</translation>
    </message>
    <message>
        <source>Wrong octave</source>
        <translation>八度错误</translation>
    </message>
    <message>
        <source>%1, as the movement ends</source>
        <translation>%1（乐章结束处）</translation>
    </message>
    <message>
        <source>a semitone</source>
        <translation>一个半音</translation>
    </message>
    <message>
        <source>an octave</source>
        <translation>一个八度</translation>
    </message>
    <message>
        <source>two octaves</source>
        <translation>两个八度</translation>
    </message>
    <message>
        <source>%1 semitones</source>
        <translation>%1 个半音</translation>
    </message>
    <message>
        <source>%1 higher</source>
        <translation>高%1</translation>
    </message>
    <message>
        <source>%1 lower</source>
        <translation>低%1</translation>
    </message>
    <message>
        <source>Plays %1 than written</source>
        <translation>弹得比谱面%1</translation>
    </message>
    <message>
        <source>The right hand plays %1 than written</source>
        <translation>右手弹得比谱面%1</translation>
    </message>
    <message>
        <source>The left hand plays %1 than written</source>
        <translation>左手弹得比谱面%1</translation>
    </message>
    <message>
        <source>The piano sent keys twice, as it does in layer or split mode. Copies left out: %1.</source>
        <translation>钢琴把按键发送了两次，叠加或分键模式下会如此。已略去的重复音：%1。</translation>
    </message>
    <message>
        <source>The MIDI file is cut short, so notes may be missing.</source>
        <translation>MIDI 文件不完整，可能缺少音符。</translation>
    </message>
    <message>
        <source>The MIDI data has a flaw at %1. The rest was read.</source>
        <translation>MIDI 数据在 %1 处有错误，其余部分已读取。</translation>
    </message>
    <message>
        <source>Line %1 is damaged or cut short, and was left out.</source>
        <translation>第 %1 行已损坏或不完整，已略去。</translation>
    </message>
    <message>
        <source>%1 lines are damaged, and were left out. The first is line %2.</source>
        <translation>有 %1 行已损坏，已略去。第一处在第 %2 行。</translation>
    </message>
    <message>
        <source>The repeat in bar %1 is to be played %2 times, but the limit is %3.</source>
        <translation>第 %1 小节的反复要弹 %2 遍，但上限是 %3 遍。</translation>
    </message>
    <message>
        <source>The times were read as sample frames at 44,100 Hz. For another rate, give the column a heading such as “samples at 48000 Hz”.</source>
        <translation>时间已按 44,100 Hz 的采样帧读取。若采样率不同，请给该列加上“samples at 48000 Hz”这样的标题。</translation>
    </message>
    <message>
        <source>Sound track %1 is silent, so track %2 was read.</source>
        <translation>音轨 %1 没有声音，因此读取了音轨 %2。</translation>
    </message>
    <message>
        <source>It has %1 sound tracks. Track %2 was read.</source>
        <translation>文件有 %1 条音轨，已读取音轨 %2。</translation>
    </message>
    <message>
        <source>One of the files that were joined in it is cut short or damaged.</source>
        <translation>拼接的文件中有一个不完整或已损坏。</translation>
    </message>
    <message>
        <source>The piece is played from %1 to %2. The rest of the file is left out.</source>
        <translation>这首曲子从 %1 弹到 %2。文件的其余部分不计入。</translation>
    </message>
    <message>
        <source>The piece is played between %1 and %2, with interruptions. What else the file holds is left out.</source>
        <translation>这首曲子在 %1 到 %2 之间断续弹奏。文件中的其他内容不计入。</translation>
    </message>
    <message>
        <source>It is played %1 than written, or the piano is tuned to about A = %2 Hz.</source>
        <translation>弹得比谱面%1，或者钢琴的音高约为 A = %2 Hz。</translation>
    </message>
    <message>
        <source>It is played %1 than written.</source>
        <translation>弹得比谱面%1。</translation>
    </message>
    <message>
        <source>%1 passages are played in the wrong octave.</source>
        <translation>有 %1 处弹错了八度。</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1：%2。</translation>
    </message>
    <message>
        <source>its score has no dynamic markings, which only MusicXML, MEI and kern hold.</source>
        <translation>其乐谱没有力度记号，只有 MusicXML、MEI 和 kern 含有这些记号。</translation>
    </message>
    <message>
        <source>Sections by tempo marks need a take that is aligned to a MusicXML, MEI or kern score with such marks, so it was fitted as one.</source>
        <translation>按速度记号分段需要已与含此类记号的 MusicXML、MEI 或 kern 乐谱对齐的演奏，因此按一整段拟合。</translation>
    </message>
    <message>
        <source>Pedalling</source>
        <translation>踏板</translation>
    </message>
    <message>
        <source>Rhythm and counting</source>
        <translation>节奏与数拍</translation>
    </message>
    <message>
        <source>Shaping the melody</source>
        <translation>旋律的起伏</translation>
    </message>
    <message>
        <source>Well done</source>
        <translation>做得好</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>整体快慢</translation>
    </message>
    <message>
        <source>Phrasing</source>
        <translation>乐句处理</translation>
    </message>
    <message>
        <source>Not followed</source>
        <translation>未能跟上</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>练习</translation>
    </message>
    <message>
        <source>Throughout</source>
        <translation>全曲</translation>
    </message>
    <message>
        <source>At %1… (%2 places)</source>
        <comment>times</comment>
        <translation>%1……（共 %2 处）</translation>
    </message>
    <message>
        <source>Bars %1… (%2 places)</source>
        <translation>第 %1……小节（共 %2 处）</translation>
    </message>
    <message>
        <source>At %1 and %2</source>
        <comment>times</comment>
        <translation>%1 和 %2 处</translation>
    </message>
    <message>
        <source>Bars %1 and %2</source>
        <translation>第 %1 和 %2 小节</translation>
    </message>
    <message>
        <source>+%1 dB</source>
        <translation>+%1 dB</translation>
    </message>
    <message>
        <source>Waits %1 seconds extra within beat %2</source>
        <translation>第 %2 拍之内多等了 %1 秒</translation>
    </message>
    <message>
        <source>Waits %1 seconds extra at the bar line</source>
        <translation>在小节线处多等了 %1 秒</translation>
    </message>
    <message>
        <source>Waits %1 seconds extra before beat %2</source>
        <translation>第 %2 拍之前多等了 %1 秒</translation>
    </message>
    <message>
        <source>Reaches the end, and begins again at bar %1</source>
        <translation>弹到结尾后，从第 %1 小节重新开始</translation>
    </message>
    <message>
        <source>Passes over the rests to bar %1</source>
        <translation>略过休止，跳到第 %1 小节</translation>
    </message>
    <message>
        <source>Tries the bar again</source>
        <translation>重弹了这一小节</translation>
    </message>
    <message>
        <source>Rushes by about %1%, and then falls back</source>
        <translation>抢快了约 %1%，随后又慢回来</translation>
    </message>
    <message>
        <source>Rushes from %1 to %2, and then falls back</source>
        <translation>速度从 %1 抢到 %2，随后又慢回来</translation>
    </message>
    <message>
        <source>C♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>C♭♭%1</translation>
    </message>
    <message>
        <source>C♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>C♭%1</translation>
    </message>
    <message>
        <source>C♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>C♯♯%1</translation>
    </message>
    <message>
        <source>D♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>D♭♭%1</translation>
    </message>
    <message>
        <source>D♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>D♭%1</translation>
    </message>
    <message>
        <source>D♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>D♯%1</translation>
    </message>
    <message>
        <source>D♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>D♯♯%1</translation>
    </message>
    <message>
        <source>E♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>E♭♭%1</translation>
    </message>
    <message>
        <source>E♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>E♯%1</translation>
    </message>
    <message>
        <source>E♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>E♯♯%1</translation>
    </message>
    <message>
        <source>F♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>F♭♭%1</translation>
    </message>
    <message>
        <source>F♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>F♭%1</translation>
    </message>
    <message>
        <source>F♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>F♯♯%1</translation>
    </message>
    <message>
        <source>G♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>G♭♭%1</translation>
    </message>
    <message>
        <source>G♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>G♭%1</translation>
    </message>
    <message>
        <source>G♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>G♯%1</translation>
    </message>
    <message>
        <source>G♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>G♯♯%1</translation>
    </message>
    <message>
        <source>A♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>A♭♭%1</translation>
    </message>
    <message>
        <source>A♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>A♯%1</translation>
    </message>
    <message>
        <source>A♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>A♯♯%1</translation>
    </message>
    <message>
        <source>B♭♭%1</source>
        <comment>a note, and its octave</comment>
        <translation>B♭♭%1</translation>
    </message>
    <message>
        <source>B♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>B♯%1</translation>
    </message>
    <message>
        <source>B♯♯%1</source>
        <comment>a note, and its octave</comment>
        <translation>B♯♯%1</translation>
    </message>
    <message>
        <source>Notes that are marked staccato are held</source>
        <translation>标有跳音的音被按住了</translation>
    </message>
    <message>
        <source>The right hand holds notes that are marked staccato</source>
        <translation>右手把标有跳音的音按住了</translation>
    </message>
    <message>
        <source>The left hand holds notes that are marked staccato</source>
        <translation>左手把标有跳音的音按住了</translation>
    </message>
    <message>
        <source>Practise that hand alone, with a light bounce from the wrist.</source>
        <translation>单独练这只手，手腕轻轻弹起。</translation>
    </message>
    <message>
        <source>The legato breaks under the slurs</source>
        <translation>连线下的连奏断开了</translation>
    </message>
    <message>
        <source>The right hand is not legato under the slurs</source>
        <translation>右手在连线下没有弹连</translation>
    </message>
    <message>
        <source>The left hand is not legato under the slurs</source>
        <translation>左手在连线下没有弹连</translation>
    </message>
    <message>
        <source>Practise slowly without pedal, holding each key until the next one sounds.</source>
        <translation>不用踏板慢练，每个键都按到下一个音响起。</translation>
    </message>
    <message>
        <source>Repeated notes under a slur are cut short</source>
        <translation>连线下的同音反复弹得太短</translation>
    </message>
    <message>
        <source>The right hand cuts repeated notes short under the slurs</source>
        <translation>右手把连线下的同音反复弹得太短</translation>
    </message>
    <message>
        <source>The left hand cuts repeated notes short under the slurs</source>
        <translation>左手把连线下的同音反复弹得太短</translation>
    </message>
    <message>
        <source>Stay on the key, and let it rise only just before you play it again.</source>
        <translation>手指贴键，到再次弹奏前一刻才让琴键抬起。</translation>
    </message>
    <message>
        <source>The tune is staccato here, and mostly legato elsewhere</source>
        <translation>旋律在这里是跳音，别处多为连奏</translation>
    </message>
    <message>
        <source>The tune is legato here, and mostly staccato elsewhere</source>
        <translation>旋律在这里是连奏，别处多为跳音</translation>
    </message>
    <message>
        <source>Check in the score whether the touch should change here.</source>
        <translation>对照乐谱，看这里是否应改变奏法。</translation>
    </message>
    <message>
        <source>The left hand is too heavy: it is louder than the right</source>
        <translation>左手太重：比右手还响</translation>
    </message>
    <message>
        <source>Play the right hand aloud while the left only touches its keys, then let the left sound softly.</source>
        <translation>右手弹出声，左手只触键不出声，然后再让左手轻轻加入。</translation>
    </message>
    <message>
        <source>The changes between %1 and %2 are hardly heard</source>
        <comment>two dynamics</comment>
        <translation>%1 与 %2 之间的变化几乎听不出来</translation>
    </message>
    <message>
        <source>The change from %1 to %2 is hardly heard</source>
        <comment>two dynamics</comment>
        <translation>从 %1 到 %2 的变化几乎听不出来</translation>
    </message>
    <message>
        <source>Play the two passages side by side, and exaggerate the difference at first.</source>
        <translation>把两处对比着弹，起初把差别夸张一些。</translation>
    </message>
    <message>
        <source>The crescendo does not grow</source>
        <translation>渐强没有强起来</translation>
    </message>
    <message>
        <source>Start it softly, so that there is room to grow.</source>
        <translation>开头弹轻一些，留出渐强的余地。</translation>
    </message>
    <message>
        <source>The diminuendo does not fade</source>
        <translation>渐弱没有弱下去</translation>
    </message>
    <message>
        <source>Start it with a full tone, and take weight off each note.</source>
        <translation>开头声音饱满，然后逐音减轻重量。</translation>
    </message>
    <message>
        <source>The hands do not strike together</source>
        <translation>双手没有同时下键</translation>
    </message>
    <message>
        <source>Play it slowly, and listen for one sound from both hands.</source>
        <translation>慢弹，听双手是否合成一个声音。</translation>
    </message>
    <message>
        <source>The left hand comes just after the right</source>
        <translation>左手比右手稍晚</translation>
    </message>
    <message>
        <source>The left hand comes just before the right</source>
        <translation>左手比右手稍早</translation>
    </message>
    <message>
        <source>The hands are out of step: the left is late, and the gap is about %1</source>
        <translation>双手错位：左手晚了约%1</translation>
    </message>
    <message>
        <source>The hands are out of step: the left is early, and the gap is about %1</source>
        <translation>双手错位：左手早了约%1</translation>
    </message>
    <message>
        <source>Mark which notes fall together, and tap both hands on the lid while counting.</source>
        <translation>标出哪些音同时弹，边数拍边用双手在琴盖上打节奏。</translation>
    </message>
    <message>
        <source>beat %1</source>
        <translation>第 %1 拍</translation>
    </message>
    <message>
        <source>the second quaver of beat %1</source>
        <translation>第 %1 拍的第二个八分音符</translation>
    </message>
    <message>
        <source>the second crotchet of beat %1</source>
        <translation>第 %1 拍的第二个四分音符</translation>
    </message>
    <message>
        <source>the third quaver of beat %1</source>
        <translation>第 %1 拍的第三个八分音符</translation>
    </message>
    <message>
        <source>the second semiquaver of beat %1</source>
        <translation>第 %1 拍的第二个十六分音符</translation>
    </message>
    <message>
        <source>the last semiquaver of beat %1</source>
        <translation>第 %1 拍的最后一个十六分音符</translation>
    </message>
    <message>
        <source>the last quaver of beat %1</source>
        <translation>第 %1 拍的最后一个八分音符</translation>
    </message>
    <message>
        <source>after beat %1</source>
        <translation>第 %1 拍之后</translation>
    </message>
    <message>
        <source>Check the clef and any 8va sign, and find the first note from middle C.</source>
        <translation>核对谱号和八度记号，从中央 C 找到第一个音。</translation>
    </message>
    <message>
        <source>Once it is secure, raise the metronome a notch at a time.</source>
        <translation>弹稳之后，把节拍器一档一档调快。</translation>
    </message>
    <message>
        <source>Count a bar at the right tempo before starting, and check it with a metronome.</source>
        <translation>开始前按正确速度数一小节，并用节拍器核对。</translation>
    </message>
    <message>
        <source>Slower than the target: about %1 beats a minute, where %2 is asked for</source>
        <translation>比目标慢：每分钟约 %1 拍，要求是 %2 拍</translation>
    </message>
    <message>
        <source>Faster than the target: about %1 beats a minute, where %2 is asked for</source>
        <translation>比目标快：每分钟约 %1 拍，要求是 %2 拍</translation>
    </message>
    <message>
        <source>Slower than the metronome mark: about %1 beats a minute, where %2 is asked for</source>
        <translation>比节拍器标记慢：每分钟约 %1 拍，要求是 %2 拍</translation>
    </message>
    <message>
        <source>Faster than the metronome mark: about %1 beats a minute, where %2 is asked for</source>
        <translation>比节拍器标记快：每分钟约 %1 拍，要求是 %2 拍</translation>
    </message>
    <message>
        <source>Slow for “%1”, at about %2 beats a minute</source>
        <translation>对“%1”来说偏慢，每分钟约 %2 拍</translation>
    </message>
    <message>
        <source>Fast for “%1”, at about %2 beats a minute</source>
        <translation>对“%1”来说偏快，每分钟约 %2 拍</translation>
    </message>
    <message>
        <source>The pedal stays down as the harmony changes, and blurs it</source>
        <translation>和声变换时没有换踏板，声音变浑</translation>
    </message>
    <message>
        <source>Lift the pedal as the new chord sounds, and press it again just after.</source>
        <translation>新和弦响起时放开踏板，紧接着再踩下。</translation>
    </message>
    <message>
        <source>The pedal blurs the melody where it moves by step</source>
        <translation>旋律级进处被踏板弄浑了</translation>
    </message>
    <message>
        <source>Join those notes with the fingers, and change or lift the pedal under them.</source>
        <translation>用手指把这些音连起来，同时换踏板或不踩。</translation>
    </message>
    <message>
        <source>There is no pedal where the score marks it</source>
        <translation>乐谱标有踏板的地方没有踩</translation>
    </message>
    <message>
        <source>Practise the left hand alone with the pedal, then add the right.</source>
        <translation>先练左手加踏板，再加上右手。</translation>
    </message>
    <message>
        <source>The playing could not be followed in the score here, so it is not judged</source>
        <translation>这里无法在乐谱上跟上演奏，因此不作评判</translation>
    </message>
    <message>
        <source>Nobody could have played the beats as they are given here, so they are not judged</source>
        <translation>这里给出的拍点不可能是人弹出来的，因此不作评判</translation>
    </message>
    <message>
        <source>Listen to it with the score: the notes may have gone astray.</source>
        <translation>对着乐谱听一遍：音可能弹乱了。</translation>
    </message>
    <message>
        <source>Listen to it, and correct the beats.</source>
        <translation>听一遍，并修正拍点。</translation>
    </message>
    <message>
        <source>Next, put the hands together, slowly.</source>
        <translation>下一步，慢速合手。</translation>
    </message>
    <message>
        <source>Play the whole passage each time, slowly enough to get through it.</source>
        <translation>每次都弹完整段，慢到能弹下来为止。</translation>
    </message>
    <message>
        <source>Go back to the slower tempo, and raise it only after a clean attempt.</source>
        <translation>回到较慢的速度，弹干净一遍后再加速。</translation>
    </message>
    <message>
        <source>Next, play it with the bars before and after it.</source>
        <translation>下一步，连同前后的小节一起弹。</translation>
    </message>
    <message>
        <source>Take it slower, until it comes right three times running.</source>
        <translation>放慢速度，直到连续三遍都弹对。</translation>
    </message>
    <message>
        <source>%1 seconds</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 minutes</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>It was always played hands together.</source>
        <translation>每次都是双手合练。</translation>
    </message>
    <message>
        <source>Only the right hand was practised.</source>
        <translation>只练了右手。</translation>
    </message>
    <message>
        <source>Only the left hand was practised.</source>
        <translation>只练了左手。</translation>
    </message>
    <message>
        <source>Right hand alone: %1; left hand alone: %2; together: %3.</source>
        <translation>右手单练 %1 次，左手单练 %2 次，合手 %3 次。</translation>
    </message>
    <message>
        <source>The tempo rose from %1 to %2 beats a minute.</source>
        <translation>速度从每分钟 %1 拍升到 %2 拍。</translation>
    </message>
    <message>
        <source>The tempo came down from %1 to %2 beats a minute.</source>
        <translation>速度从每分钟 %1 拍降到 %2 拍。</translation>
    </message>
    <message>
        <source>The tempo was %1 beats a minute.</source>
        <translation>速度为每分钟 %1 拍。</translation>
    </message>
    <message>
        <source>The tempo lay between %1 and %2 beats a minute.</source>
        <translation>速度在每分钟 %1 到 %2 拍之间。</translation>
    </message>
    <message>
        <source>Slips fell from about %1 an attempt to %2.</source>
        <translation>每遍的失误从约 %1 个减到 %2 个。</translation>
    </message>
    <message>
        <source>Slips rose from about %1 an attempt to %2.</source>
        <translation>每遍的失误从约 %1 个增到 %2 个。</translation>
    </message>
    <message>
        <source>There were fewer stops by the end.</source>
        <translation>到后来停顿变少了。</translation>
    </message>
    <message>
        <source>There were more stops by the end.</source>
        <translation>到后来停顿变多了。</translation>
    </message>
    <message>
        <source>The beat grew steadier.</source>
        <translation>拍子变稳了。</translation>
    </message>
    <message>
        <source>The beat grew less steady.</source>
        <translation>拍子变得不那么稳了。</translation>
    </message>
    <message>
        <source>The notes were right at the start and at the end.</source>
        <translation>开始和最后的音都是对的。</translation>
    </message>
    <message>
        <source>Slips stayed at about one an attempt.</source>
        <translation>每遍一直有约 1 个失误。</translation>
    </message>
    <message>
        <source>Slips stayed at about %1 an attempt.</source>
        <translation>每遍一直有约 %1 个失误。</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>two sentences</comment>
        <translation>%1%2</translation>
    </message>
    <message>
        <source>This take does not fit the score, so its attempts cannot be told.</source>
        <translation>这次演奏与乐谱不符，因此无法分辨每一遍。</translation>
    </message>
    <message>
        <source>Too little of this take fits the score to tell its attempts.</source>
        <translation>这次演奏与乐谱相符的部分太少，无法分辨每一遍。</translation>
    </message>
    <message>
        <source>To tell which bars were practised, open the take together with its score.</source>
        <translation>要知道练了哪些小节，请把演奏和乐谱一起打开。</translation>
    </message>
    <message>
        <source>This take was played straight through, with no restart or skip.</source>
        <translation>这次演奏是从头到尾弹下来的，没有重来或跳过。</translation>
    </message>
    <message>
        <source>One of them is a restart.</source>
        <translation>其中 1 遍是回头重弹。</translation>
    </message>
    <message>
        <source>%1 of them are restarts.</source>
        <translation>其中 %1 遍是回头重弹。</translation>
    </message>
    <message>
        <source>The playing comes to %1, in %2 attempts.</source>
        <translation>共弹了 %1，分 %2 遍。</translation>
    </message>
    <message>
        <source>Among the bars that were never played are %1.</source>
        <translation>从未弹到的包括第 %1 小节。</translation>
    </message>
    <message>
        <source>Bars %1 were never played.</source>
        <translation>第 %1 小节从未弹到。</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <comment>a list</comment>
        <translation>%1 和 %2</translation>
    </message>
    <message>
        <source>Hands together</source>
        <translation>双手</translation>
    </message>
    <message>
        <source>Right hand alone</source>
        <translation>右手单练</translation>
    </message>
    <message>
        <source>Left hand alone</source>
        <translation>左手单练</translation>
    </message>
    <message>
        <source>This passage got %1 of the playing, in %2 attempts.</source>
        <translation>这一段练了 %1，共 %2 遍。</translation>
    </message>
    <message>
        <source>There are no wrong notes, and the pulse is steady</source>
        <translation>没有错音，拍子也很稳</translation>
    </message>
    <message>
        <source>There are no wrong notes</source>
        <translation>没有错音</translation>
    </message>
    <message>
        <source>The pulse is steady</source>
        <translation>拍子很稳</translation>
    </message>
    <message>
        <source>The dynamics follow the score</source>
        <translation>力度与乐谱相符</translation>
    </message>
    <message>
        <source>The left hand is light, and lets the melody through</source>
        <translation>左手很轻，旋律清楚</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <comment>two sentences</comment>
        <translation>%1。%2</translation>
    </message>
    <message>
        <source>Count a bar at the calmer tempo before you begin.</source>
        <translation>开始前按较从容的速度数一小节。</translation>
    </message>
    <message>
        <source>Holds back more than %1</source>
        <translation>比%1放得更慢</translation>
    </message>
    <message>
        <source>Presses on more than %1</source>
        <translation>比%1推得更快</translation>
    </message>
    <message>
        <source>Listen to both from the bar before, then play it each way and choose.</source>
        <translation>从前一小节起听两者，再两种都弹一遍，选一种。</translation>
    </message>
    <message>
        <source>Goes straight on where %1 takes time to end a phrase</source>
        <translation>%1在这里从容收句，这次却直接弹了下去</translation>
    </message>
    <message>
        <source>Goes straight on where %1 mostly take time to end a phrase</source>
        <translation>%1大多在这里从容收句，这次却直接弹了下去</translation>
    </message>
    <message>
        <source>Sing the phrase, and take at the keyboard the breath that you took.</source>
        <translation>把乐句唱一遍，弹的时候在同样的地方呼吸。</translation>
    </message>
    <message>
        <source>Broadens into the end of the phrase</source>
        <translation>到句尾时放宽</translation>
    </message>
    <message>
        <source>Takes time within the phrase</source>
        <translation>在乐句中间放慢</translation>
    </message>
    <message>
        <source>Presses forward through the phrase, and then eases back</source>
        <translation>随乐句向前推进，然后放缓</translation>
    </message>
    <message>
        <source>Presses forward</source>
        <translation>向前推进</translation>
    </message>
    <message>
        <source>Takes this passage at a calmer tempo</source>
        <translation>这一段用了较从容的速度</translation>
    </message>
    <message>
        <source>Takes this passage at a livelier tempo</source>
        <translation>这一段用了较活跃的速度</translation>
    </message>
    <message>
        <source>Plays freely within the bar, leaning on some notes</source>
        <translation>小节内处理自由，在一些音上稍作停留</translation>
    </message>
    <message>
        <source>Lets the tune sound a little apart from the bass</source>
        <translation>让旋律与低音略微错开</translation>
    </message>
    <message>
        <source>Takes a breath between phrases</source>
        <translation>在乐句之间换气</translation>
    </message>
    <message>
        <source>The melody stays at one level, with little rise and fall in its phrases</source>
        <translation>旋律音量平直，乐句缺少起伏</translation>
    </message>
    <message>
        <source>Sing each phrase, choose its high point, and grow towards it and away again.</source>
        <translation>把每句唱一遍，找到高点，渐强过去再渐弱回来。</translation>
    </message>
    <message>
        <source>%1♮</source>
        <comment>a note</comment>
        <translation>%1♮</translation>
    </message>
    <message>
        <source>The %1 of the key signature is played as %2</source>
        <translation>调号中的 %1 弹成了 %2</translation>
    </message>
    <message>
        <source>The right hand plays the %1 of the key signature as %2</source>
        <translation>右手把调号中的 %1 弹成了 %2</translation>
    </message>
    <message>
        <source>The left hand plays the %1 of the key signature as %2</source>
        <translation>左手把调号中的 %1 弹成了 %2</translation>
    </message>
    <message>
        <source>Play the scale of the piece first, and ring each %1 in pencil.</source>
        <translation>先弹本曲的音阶，再用铅笔圈出每个 %1。</translation>
    </message>
    <message>
        <source>An accidental is missed: %1 is played as %2</source>
        <translation>漏看了临时记号：%1 弹成了 %2</translation>
    </message>
    <message>
        <source>The right hand misses an accidental: %1 is played as %2</source>
        <translation>右手漏看了临时记号：%1 弹成了 %2</translation>
    </message>
    <message>
        <source>The left hand misses an accidental: %1 is played as %2</source>
        <translation>左手漏看了临时记号：%1 弹成了 %2</translation>
    </message>
    <message>
        <source>Ring the accidental in pencil, and remember that it holds to the bar line.</source>
        <translation>用铅笔圈出临时记号，记住它管到小节线为止。</translation>
    </message>
    <message>
        <source>Strikes %1, which is not written there</source>
        <translation>弹了谱上没有的 %1</translation>
    </message>
    <message>
        <source>Strikes the notes %1, which are not written there</source>
        <translation>弹了谱上没有的音 %1</translation>
    </message>
    <message>
        <source>Play it slowly, with the fingers over their keys before they strike.</source>
        <translation>慢弹，下键前先把手指放到位。</translation>
    </message>
    <message>
        <source>Leaves out %1</source>
        <translation>漏了 %1</translation>
    </message>
    <message>
        <source>The right hand leaves out %1</source>
        <translation>右手漏了 %1</translation>
    </message>
    <message>
        <source>The left hand leaves out %1</source>
        <translation>左手漏了 %1</translation>
    </message>
    <message>
        <source>Play it slowly, and listen for every note to sound.</source>
        <translation>慢弹，听每个音是否都响了。</translation>
    </message>
    <message>
        <source>Stumbles over the notes, beginning with %1 for %2</source>
        <translation>连续弹错，先是把 %2 弹成了 %1</translation>
    </message>
    <message>
        <source>The right hand stumbles, beginning with %1 for %2</source>
        <translation>右手连续弹错，先是把 %2 弹成了 %1</translation>
    </message>
    <message>
        <source>The left hand stumbles, beginning with %1 for %2</source>
        <translation>左手连续弹错，先是把 %2 弹成了 %1</translation>
    </message>
    <message>
        <source>Settle the fingering, and practise the passage slowly, hands separately.</source>
        <translation>定好指法，分手慢练这一段。</translation>
    </message>
    <message>
        <source>The chord is in the wrong octave: it has %1 for %2</source>
        <translation>和弦弹错了八度：%2 弹成了 %1</translation>
    </message>
    <message>
        <source>Find the chord from middle C, then practise the move to it.</source>
        <translation>从中央 C 找到这个和弦，再练移到它的动作。</translation>
    </message>
    <message>
        <source>The same chord goes wrong, at first with %1 for %2</source>
        <translation>同一个和弦多次弹错，先是把 %2 弹成了 %1</translation>
    </message>
    <message>
        <source>The same right-hand chord goes wrong, at first with %1 for %2</source>
        <translation>右手同一个和弦多次弹错，先是把 %2 弹成了 %1</translation>
    </message>
    <message>
        <source>The same left-hand chord goes wrong, at first with %1 for %2</source>
        <translation>左手同一个和弦多次弹错，先是把 %2 弹成了 %1</translation>
    </message>
    <message>
        <source>Name the chord’s notes from the bottom up, then practise the change to it.</source>
        <translation>从下往上说出和弦的音，再练换到它的动作。</translation>
    </message>
    <message>
        <source>The chord has %1 for %2</source>
        <translation>和弦中的 %2 弹成了 %1</translation>
    </message>
    <message>
        <source>The right hand’s chord has %1 for %2</source>
        <translation>右手和弦中的 %2 弹成了 %1</translation>
    </message>
    <message>
        <source>The left hand’s chord has %1 for %2</source>
        <translation>左手和弦中的 %2 弹成了 %1</translation>
    </message>
    <message>
        <source>Plays %1 for %2</source>
        <translation>把 %2 弹成了 %1</translation>
    </message>
    <message>
        <source>The right hand plays %1 for %2</source>
        <translation>右手把 %2 弹成了 %1</translation>
    </message>
    <message>
        <source>The left hand plays %1 for %2</source>
        <translation>左手把 %2 弹成了 %1</translation>
    </message>
    <message>
        <source>Play the bar slowly, naming the notes, until it is right three times running.</source>
        <translation>边说音名边慢弹这一小节，直到连续三遍都对。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>a finding, and its beat</comment>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Practise these bars alone until they go at the tempo of the bars before.</source>
        <translation>单独练这几小节，直到跟得上前面的速度。</translation>
    </message>
    <message>
        <source>Play it with a metronome, and feel the short notes within each beat.</source>
        <translation>跟节拍器弹，感受每拍里的短音符。</translation>
    </message>
    <message>
        <source>Play across the join with a metronome, from two bars before it.</source>
        <translation>从前两小节起，跟节拍器弹过衔接处。</translation>
    </message>
    <message>
        <source>Play the opening straight after the ending, and match the two tempi.</source>
        <translation>弹完结尾马上弹开头，让两处速度一致。</translation>
    </message>
    <message>
        <source>Practise just that move, from the note before to the note after, and then lead into it.</source>
        <translation>只练这个衔接，从前一个音到后一个音，再从前面连过来。</translation>
    </message>
    <message>
        <source>Play it slowly with a click on every note, and then on every beat.</source>
        <translation>慢弹，先每个音对一下节拍器，再每拍对一下。</translation>
    </message>
    <message>
        <source>Practise the spot slowly, and then play through without going back, whatever happens.</source>
        <translation>慢练这一处，然后从头弹到尾，无论如何不回头。</translation>
    </message>
    <message>
        <source>Follow the score through the join, and practise it from the bar before.</source>
        <translation>衔接处跟着谱看，从前一小节开始练。</translation>
    </message>
    <message>
        <source>Hesitates %1 times, for up to %2 seconds</source>
        <translation>迟疑了 %1 次，最长 %2 秒</translation>
    </message>
    <message>
        <source>Hesitates %1 times at the bar line, for up to %2 seconds</source>
        <translation>在小节线处迟疑了 %1 次，最长 %2 秒</translation>
    </message>
    <message>
        <source>Hesitates %1 times before beat %2, for up to %3 seconds</source>
        <translation>在第 %2 拍前迟疑了 %1 次，最长 %3 秒</translation>
    </message>
    <message>
        <source>%1, %2 times</source>
        <translation>%1，共 %2 次</translation>
    </message>
    <message>
        <source>Holds the fermatas for up to %1 seconds</source>
        <translation>延长记号处最长停留了 %1 秒</translation>
    </message>
    <message>
        <source>Uneven crotchets: some are hurried, and some held back</source>
        <translation>四分音符不均匀：有的抢，有的拖</translation>
    </message>
    <message>
        <source>Uneven quavers: some are hurried, and some held back</source>
        <translation>八分音符不均匀：有的抢，有的拖</translation>
    </message>
    <message>
        <source>Uneven semiquavers: some are hurried, and some held back</source>
        <translation>十六分音符不均匀：有的抢，有的拖</translation>
    </message>
    <message>
        <source>Uneven notes: some are hurried, and some held back</source>
        <translation>音符不均匀：有的抢，有的拖</translation>
    </message>
    <message>
        <source>Let the note ring for about twice its length, and breathe before going on.</source>
        <translation>让这个音响约两倍时值，换口气再往下弹。</translation>
    </message>
    <message>
        <source>Hardly slows for the “%1”</source>
        <translation>“%1”处几乎没有放慢</translation>
    </message>
    <message>
        <source>Does not slow for the “%1”</source>
        <translation>“%1”处没有放慢</translation>
    </message>
    <message>
        <source>Count aloud, and make each beat a little longer than the one before.</source>
        <translation>大声数拍，每拍都比前一拍稍长。</translation>
    </message>
    <message>
        <source>Does not speed up for the “%1”</source>
        <translation>“%1”处没有加快</translation>
    </message>
    <message>
        <source>Count aloud, and make each beat a little shorter than the one before.</source>
        <translation>大声数拍，每拍都比前一拍稍短。</translation>
    </message>
    <message>
        <source>The right hand</source>
        <translation>右手</translation>
    </message>
    <message>
        <source>The left hand</source>
        <translation>左手</translation>
    </message>
    <message>
        <source>The player</source>
        <translation>演奏者</translation>
    </message>
    <message>
        <source>%1 evens out the rhythm: %2 and %3 come out equally long</source>
        <translation>%1把节奏弹平了：%2和%3弹得一样长</translation>
    </message>
    <message>
        <source>%1 dots two equal notes: they sound like %2 and %3</source>
        <translation>%1把两个等长的音弹成了附点：听起来像%2加%3</translation>
    </message>
    <message>
        <source>%1 swings the crotchets, long and short, though they are written even</source>
        <translation>%1把四分音符弹成了一长一短，而谱上是均等的</translation>
    </message>
    <message>
        <source>%1 swings the quavers, long and short, though they are written even</source>
        <translation>%1把八分音符弹成了一长一短，而谱上是均等的</translation>
    </message>
    <message>
        <source>%1 swings the short notes, though they are written even</source>
        <translation>%1把短音符弹成了一长一短，而谱上是均等的</translation>
    </message>
    <message>
        <source>%1 overdots the rhythm: %2 comes late, and sounds like %3</source>
        <translation>%1把附点弹得过长：%2来得太晚，听起来像%3</translation>
    </message>
    <message>
        <source>%1 plays these notes twice as fast as written: %2 lasts only as long as %3</source>
        <translation>%1把这些音弹快了一倍：%2只弹了%3的时值</translation>
    </message>
    <message>
        <source>%1 counts these notes at half speed, and so adds beats: %2 lasts as long as %3</source>
        <translation>%1把这些音数慢了一倍，因此多了拍子：%2弹成了%3的时值</translation>
    </message>
    <message>
        <source>A rest is cut short: about %1 is missing from the bar</source>
        <translation>休止符没有数够：小节少了约%1</translation>
    </message>
    <message>
        <source>A note is cut short: about %1 is missing from the bar</source>
        <translation>有个音时值不够：小节少了约%1</translation>
    </message>
    <message>
        <source>A rest lasts too long: about %1 is added to the bar</source>
        <translation>休止太长：小节多了约%1</translation>
    </message>
    <message>
        <source>A long note is held too long: about %1 is added to the bar</source>
        <translation>长音保持得太久：小节多了约%1</translation>
    </message>
    <message>
        <source>Clap it with a click on every note, and then play it just as evenly.</source>
        <translation>每个音对一下节拍器拍手，再同样均匀地弹出来。</translation>
    </message>
    <message>
        <source>Count the long note aloud in short ones, and clap the rhythm before playing it.</source>
        <translation>把长音分成短音大声数出来，先拍节奏再弹。</translation>
    </message>
    <message>
        <source>Write the counts under the notes, and play with a metronome from the bar before.</source>
        <translation>在音符下写出拍数，从前一小节起跟节拍器弹。</translation>
    </message>
    <message>
        <source>Count aloud through the long notes and rests, with a metronome.</source>
        <translation>跟着节拍器，把长音和休止大声数足。</translation>
    </message>
    <message>
        <source>a demisemiquaver</source>
        <translation>一个三十二分音符</translation>
    </message>
    <message>
        <source>a semiquaver</source>
        <translation>一个十六分音符</translation>
    </message>
    <message>
        <source>a triplet quaver</source>
        <translation>一个三连音八分音符</translation>
    </message>
    <message>
        <source>a dotted semiquaver</source>
        <translation>一个附点十六分音符</translation>
    </message>
    <message>
        <source>a quaver</source>
        <translation>一个八分音符</translation>
    </message>
    <message>
        <source>a dotted quaver</source>
        <translation>一个附点八分音符</translation>
    </message>
    <message>
        <source>a crotchet</source>
        <translation>一个四分音符</translation>
    </message>
    <message>
        <source>a dotted crotchet</source>
        <translation>一个附点四分音符</translation>
    </message>
    <message>
        <source>a minim</source>
        <translation>一个二分音符</translation>
    </message>
    <message>
        <source>a dotted minim</source>
        <translation>一个附点二分音符</translation>
    </message>
    <message>
        <source>a semibreve</source>
        <translation>一个全音符</translation>
    </message>
    <message>
        <source>a breve</source>
        <translation>一个二全音符</translation>
    </message>
    <message>
        <source>Long notes of the tune are let go early: %1 before a rest does not get its full length</source>
        <translation>旋律的长音放得太早：休止前的%1没有弹足时值</translation>
    </message>
    <message>
        <source>Count each long note aloud, and lift only on the count after it.</source>
        <translation>把每个长音大声数足，到下一拍才抬手。</translation>
    </message>
    <message>
        <source>The file ends before its spines do, so it may be cut short.</source>
        <translation>文件在各声部列（spine）结束前就终止了，可能不完整。</translation>
    </message>
    <message>
        <source>The rhythms of the spines disagree, first at line %1. Notes may be out of place in such bars.</source>
        <translation>各声部列的节奏不一致，最早见于第 %1 行。这些小节中的音符位置可能有误。</translation>
    </message>
    <message>
        <source>The order of sections that the file lists cannot be followed, so the repeat signs are followed instead.</source>
        <translation>无法按文件列出的段落顺序演奏，因此改按反复记号。</translation>
    </message>
    <message>
        <source>Wrong, missed or extra notes</source>
        <translation>错音、漏音或多余的音</translation>
    </message>
    <message>
        <source>Longest wait</source>
        <translation>最长的等待</translation>
    </message>
    <message>
        <source>Departure from the written rhythm</source>
        <translation>与谱面节奏的偏差</translation>
    </message>
    <message>
        <source>Distance from %1 beats a minute</source>
        <translation>与每分钟 %1 拍的差距</translation>
    </message>
    <message>
        <source>Gap between the hands</source>
        <translation>双手的时间差</translation>
    </message>
    <message>
        <source>Left hand over the right</source>
        <translation>左手比右手响</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>%1: %2 in the take.</source>
        <translation>%1：原演奏中为 %2。</translation>
    </message>
    <message>
        <source>%1: the first attempt sets the mark.</source>
        <translation>%1：以第一遍为基准。</translation>
    </message>
    <message>
        <source>This point cannot be measured in a few bars, so the notes are judged instead. %1</source>
        <translation>这一点无法在几个小节内测量，因此改为评判音是否正确。%1</translation>
    </message>
    <message>
        <source>This point cannot be measured from a microphone, so the rhythm is judged instead. %1</source>
        <translation>这一点无法通过麦克风测量，因此改为评判节奏。%1</translation>
    </message>
    <message>
        <source>Too few of its notes fit these bars. Try them more slowly.</source>
        <translation>与这些小节相符的音太少。请弹慢一些。</translation>
    </message>
    <message>
        <source>Not complete</source>
        <translation>不完整</translation>
    </message>
    <message>
        <source>It holds too little to measure this point.</source>
        <translation>内容太少，无法测量这一点。</translation>
    </message>
    <message>
        <source>Play all of the bars, without breaking off.</source>
        <translation>请弹完所有这些小节，不要中断。</translation>
    </message>
    <message>
        <source>One hand alone</source>
        <translation>单手</translation>
    </message>
    <message>
        <source>The mark to beat</source>
        <translation>以此为基准</translation>
    </message>
    <message>
        <source>That&apos;s it</source>
        <translation>就是这样</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>有进步</translation>
    </message>
    <message>
        <source>As good as before</source>
        <translation>和之前一样好</translation>
    </message>
    <message>
        <source>About the same</source>
        <translation>差不多</translation>
    </message>
    <message>
        <source>Not as good</source>
        <translation>不如之前</translation>
    </message>
    <message>
        <source>%1: %2, against %3 in the take.</source>
        <translation>%1：%2，原演奏中为 %3。</translation>
    </message>
    <message>
        <source>%1: %2, against %3 at first.</source>
        <translation>%1：%2，起初为 %3。</translation>
    </message>
    <message>
        <source>Only the ear can tell, as there is no measure of it.</source>
        <translation>这无法测量，只能靠耳朵判断。</translation>
    </message>
    <message>
        <source>Only the ear can tell, as no fault was measured in just those bars.</source>
        <translation>这几小节本身没有测出问题，只能靠耳朵判断。</translation>
    </message>
    <message>
        <source>Without a score, the two takes may be counted in other beats.</source>
        <translation>没有乐谱时，两次演奏可能是按不同的拍子单位计算的。</translation>
    </message>
    <message>
        <source>Tempo: %1 then, %2 now.</source>
        <translation>速度：当时 %1，现在 %2。</translation>
    </message>
    <message>
        <source>It cannot be told from this recording, which is not MIDI.</source>
        <translation>此录音不是 MIDI，无法判断。</translation>
    </message>
    <message>
        <source>It cannot be told without the score.</source>
        <translation>没有乐谱无法判断。</translation>
    </message>
    <message>
        <source>This take is a practice session, and not a play through.</source>
        <translation>这次是练习过程，而不是完整演奏。</translation>
    </message>
    <message>
        <source>Not all of those bars were played this time, or could be followed.</source>
        <translation>这些小节这次没有全部弹到，或未能跟上。</translation>
    </message>
    <message>
        <source>A hand was left out of those bars this time.</source>
        <translation>这些小节这次少了一只手。</translation>
    </message>
    <message>
        <source>%1: %2 then, %3 now.</source>
        <translation>%1：当时 %2，现在 %3。</translation>
    </message>
    <message>
        <source>none</source>
        <comment>of a fault</comment>
        <translation>无</translation>
    </message>
    <message>
        <source>%1 then, and now: %2.</source>
        <comment>two kinds of fault</comment>
        <translation>当时是%1，现在是%2。</translation>
    </message>
    <message>
        <source>Aim for %1 beats a minute</source>
        <translation>争取达到每分钟 %1 拍</translation>
    </message>
    <message>
        <source>Done</source>
        <comment>an assignment</comment>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Better</source>
        <comment>an assignment</comment>
        <translation>有进步</translation>
    </message>
    <message>
        <source>Not yet</source>
        <translation>尚未完成</translation>
    </message>
    <message>
        <source>Cannot be judged</source>
        <translation>无法评判</translation>
    </message>
    <message>
        <source>It lists %1, which is not there.</source>
        <translation>其中列出了 %1，但该文件不存在。</translation>
    </message>
    <message>
        <source>markings need its score, as MusicXML, MEI or kern.</source>
        <translation>表情记号需要 MusicXML、MEI 或 kern 格式的乐谱。</translation>
    </message>
    <message>
        <source>Intonation</source>
        <translation>音准</translation>
    </message>
    <message>
        <source>Vibrato</source>
        <translation>颤音</translation>
    </message>
    <message>
        <source>%1 cents</source>
        <translation>%1 音分</translation>
    </message>
    <message>
        <source>Its pedal is only up or down, so the depth is the share of the time that it is down.</source>
        <translation>其踏板只有抬起和踩下两种状态，因此深度指踩下的时间占比。</translation>
    </message>
    <message>
        <source>Articulation and chords need its score, so only the pedal was measured.</source>
        <translation>连断与和弦需要乐谱，因此只测量了踏板。</translation>
    </message>
    <message>
        <source>Partly</source>
        <comment>an assignment</comment>
        <translation>部分完成</translation>
    </message>
    <message>
        <source>%1 times</source>
        <translation>%1 次</translation>
    </message>
    <message>
        <source>once</source>
        <translation>1 次</translation>
    </message>
    <message>
        <source>twice</source>
        <translation>2 次</translation>
    </message>
    <message>
        <source>%1 note</source>
        <translation>%1 个音符</translation>
    </message>
    <message>
        <source>%1 notes</source>
        <translation>%1 个音符</translation>
    </message>
    <message>
        <source>%1 slower</source>
        <comment>a percentage</comment>
        <translation>慢 %1</translation>
    </message>
    <message>
        <source>%1 faster</source>
        <comment>a percentage</comment>
        <translation>快 %1</translation>
    </message>
    <message>
        <source>%1 too level</source>
        <comment>a percentage, of a melody</comment>
        <translation>起伏少了 %1</translation>
    </message>
    <message>
        <source>%1 of notes</source>
        <comment>a percentage</comment>
        <translation>%1 的音</translation>
    </message>
    <message>
        <source>%1 is heard in place of %2</source>
        <translation>听到的是 %1，而不是 %2</translation>
    </message>
    <message>
        <source>The melody goes astray, beginning with %1 for %2</source>
        <translation>旋律走了音，从 %2 变成 %1 开始</translation>
    </message>
    <message>
        <source>Hear the interval first, then take it slowly from the note before.</source>
        <translation>先在心里听到这个音程，再从前一个音慢慢接过去。</translation>
    </message>
    <message>
        <source>%1 is flat, by about %2 cents</source>
        <translation>%1 偏低约 %2 音分</translation>
    </message>
    <message>
        <source>%1 is sharp, by about %2 cents</source>
        <translation>%1 偏高约 %2 音分</translation>
    </message>
    <message>
        <source>Hold it against a drone on the keynote until it is in tune, then put it back in the phrase.</source>
        <translation>对着持续的主音保持这个音，直到音准了，再放回乐句里。</translation>
    </message>
    <message>
        <source>The pitch creeps up, by about %1 cents</source>
        <translation>音高逐渐上飘，约 %1 音分</translation>
    </message>
    <message>
        <source>The pitch sinks, by about %1 cents</source>
        <translation>音高逐渐下掉，约 %1 音分</translation>
    </message>
    <message>
        <source>Check the last note of each phrase against the keynote, to find where it slips.</source>
        <translation>用主音核对每个乐句的最后一个音，找出从哪里开始跑调。</translation>
    </message>
    <message>
        <source>Long notes sink while they are held, by about %1 cents</source>
        <translation>长音在保持时往下掉，约 %1 音分</translation>
    </message>
    <message>
        <source>Practise long notes with a tuner, and keep the tone alive to their very end.</source>
        <translation>对着调音器练长音，把声音一直保持到最后。</translation>
    </message>
    <message>
        <source>The vibrato is slow and wide: %1 a second, and %2 cents to either side</source>
        <translation>颤音又慢又宽：每秒 %1 次，上下各 %2 音分</translation>
    </message>
    <message>
        <source>Hold the notes with no vibrato first, then let a narrow one in.</source>
        <translation>先不加颤音保持这些音，再加入幅度小的颤音。</translation>
    </message>
    <message>
        <source>It is well in tune</source>
        <translation>音很准</translation>
    </message>
    <message>
        <source>It sounds %1 than written.</source>
        <translation>实际音高比记谱%1。</translation>
    </message>
    <message>
        <source>One part was followed. The %1 notes of the others are not counted.</source>
        <translation>只跟踪了一个声部。其他声部的 %1 个音符不计入。</translation>
    </message>
    <message>
        <source>The note that is furthest out of tune</source>
        <translation>偏差最大的音</translation>
    </message>
    <message>
        <source>Holds the note, and takes time to breathe</source>
        <translation>延长此音，并从容换气</translation>
    </message>
    <message>
        <source>The left hand sounds too heavy: in this recording it is much louder than the right</source>
        <translation>左手听起来太重：在这段录音中比右手响得多</translation>
    </message>
    <message>
        <source>Its velocities are estimated from the sound, with 64 for its usual note.</source>
        <translation>力度值是根据声音估计的，以录音中一般的音为 64。</translation>
    </message>
    <message>
        <source>These figures are estimated from the sound. It tells how long a note sounds, but not whether the key or the pedal holds it.</source>
        <translation>这些数值是根据声音估计的。从声音能得知一个音响了多久，但无法得知是琴键还是踏板在保持它。</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>it has no bar %1.</source>
        <translation>没有第 %1 小节。</translation>
    </message>
    <message>
        <source>this folder holds other files. Give a new one for the results.</source>
        <translation>此文件夹中有其他文件。请为结果指定一个新文件夹。</translation>
    </message>
    <message>
        <source>%1. Recordings: %2. %3</source>
        <translation>%1。录音：%2 个。%3</translation>
    </message>
    <message>
        <source>Wrote %1 files to %2. Skipped: %3.
</source>
        <translation>已将 %1 个文件写入 %2。跳过：%3。
</translation>
    </message>
    <message>
        <source>it holds a test already, whose answers would be lost. Name another folder.</source>
        <translation>其中已有一个测试，其回答会因此丢失。请指定其他文件夹。</translation>
    </message>
    <message>
        <source>--version and --against name the same version.</source>
        <translation>--version 和 --against 指定了同一个版本。</translation>
    </message>
    <message>
        <source>In answers.csv, listeners write which of the two X is: 1 or 2.</source>
        <translation>请听者在 answers.csv 中填写 X 是两者中的哪一个：1 或 2。</translation>
    </message>
    <message>
        <source>In answers.csv, listeners write which is better: 1, 2 or same.</source>
        <translation>请听者在 answers.csv 中填写哪个更好：1、2 或 same。</translation>
    </message>
    <message>
        <source>Wrote %1. Trials: %2. Keep key.csv from the listeners.</source>
        <translation>已写入 %1。题数：%2。请勿让听者看到 key.csv。</translation>
    </message>
    <message>
        <source>it holds no answers yet.</source>
        <translation>其中还没有回答。</translation>
    </message>
    <message>
        <source>--credit takes a recording, its performer and maybe a year, as p01.mid=Cortot,1951, not “%1”.</source>
        <translation>--credit 应为录音及其演奏者，可附年份，如 p01.mid=Cortot,1951，而不是“%1”。</translation>
    </message>
    <message>
        <source>--mix takes a recording, and maybe a weight from 0 up, as Cortot_1951=2, not “%1”.</source>
        <translation>--mix 应为录音，可附不小于 0 的权重，如 Cortot_1951=2，而不是“%1”。</translation>
    </message>
    <message>
        <source>--%1 goes with --version %2.</source>
        <translation>--%1 须与 --version %2 一起使用。</translation>
    </message>
    <message>
        <source> or </source>
        <translation> 或 </translation>
    </message>
    <message>
        <source>--amount takes a number from -%1 to %1, not “%2”.</source>
        <translation>--amount 应为 -%1 至 %1 的数，而不是“%2”。</translation>
    </message>
    <message>
        <source>--mode takes a number from 1 up, not “%1”.</source>
        <translation>--mode 应为不小于 1 的数，而不是“%1”。</translation>
    </message>
    <message>
        <source>--version mix needs --mix and a recording.</source>
        <translation>--version mix 需要 --mix 和一个录音。</translation>
    </message>
    <message>
        <source>--version exaggerated needs --on and the recording to exaggerate.</source>
        <translation>--version exaggerated 需要 --on 和要夸张处理的录音。</translation>
    </message>
    <message>
        <source>Leave a recording out of the comparison. May be repeated.</source>
        <translation>不让某个录音参与比较。可重复使用。</translation>
    </message>
    <message>
        <source>Give a recording its performer and year. May be repeated.</source>
        <translation>为录音指定演奏者和年份。可重复使用。</translation>
    </message>
    <message>
        <source>For variation: score (strict time; the default), pairs, or a recording. For review: a recording, a file, others or none.</source>
        <translation>用于 variation：score（严格节拍；默认）、pairs 或一个录音。用于 review：一个录音、一个文件、others 或 none。</translation>
    </message>
    <message>
        <source>For variation: intervals, or spline, which is the default with audio.</source>
        <translation>用于 variation：intervals 或 spline，音频默认用后者。</translation>
    </message>
    <message>
        <source>For a synthetic version: the recording whose notes or sound are played.</source>
        <translation>用于合成版本：播放哪个录音的音符或声音。</translation>
    </message>
    <message>
        <source>How far to exaggerate (0 is the average, 1 as played), or to move along a mode. The default is 2.</source>
        <translation>夸张的程度（0 为平均，1 为原样），或沿模态移动的幅度。默认为 2。</translation>
    </message>
    <message>
        <source>The mode of variation to move along. The default is 1.</source>
        <translation>沿哪个变化模态移动。默认为 1。</translation>
    </message>
    <message>
        <source>A recording to mix, with its weight. One alone lends its timing. May be repeated.</source>
        <translation>要混合的录音及其权重。只给一个时，即借用它的时间处理。可重复使用。</translation>
    </message>
    <message>
        <source>--%1 names “%2”, and there is no such recording to compare.</source>
        <translation>--%1 指定了“%2”，但没有这个录音可供比较。</translation>
    </message>
    <message>
        <source>What a file is, and its notes</source>
        <translation>文件的类型及其音符</translation>
    </message>
    <message>
        <source>Each onset&apos;s time, bar and beat, and its loudness in audio</source>
        <translation>每个起音的时间、小节和拍，以及它在音频中的响度</translation>
    </message>
    <message>
        <source>Each note as matched, extra or missed</source>
        <translation>每个音是匹配、多余还是遗漏</translation>
    </message>
    <message>
        <source>Where to listen, in words; with -o, a report to hand over</source>
        <translation>用文字说明该听哪里；加 -o 则生成可交给学生的报告</translation>
    </message>
    <message>
        <source>Whether each trouble spot has improved, from take to take</source>
        <translation>各个难点在历次演奏中是否有改善</translation>
    </message>
    <message>
        <source>Where the tempo is steady, slows, speeds up or is stressed</source>
        <translation>速度在哪里稳定、渐慢、渐快或有强调</translation>
    </message>
    <message>
        <source>How far the tempo fit depends on its priors</source>
        <translation>速度拟合在多大程度上取决于先验</translation>
    </message>
    <message>
        <source>How sure it is that a phrase ends at each beat</source>
        <translation>乐句在每一拍结束的把握有多大</translation>
    </message>
    <message>
        <source>How far the loudness follows the score&apos;s markings, and the pitch</source>
        <translation>响度在多大程度上跟随乐谱记号和音高</translation>
    </message>
    <message>
        <source>The velocities of each voice, as new values and smooth runs</source>
        <translation>各声部的力度值，分为新值和平滑段</translation>
    </message>
    <message>
        <source>Each take&apos;s dynamics, as the other pieces would predict them</source>
        <translation>根据其他乐曲预测每次演奏的力度</translation>
    </message>
    <message>
        <source>Tempo and loudness together, through the piece</source>
        <translation>全曲速度与响度的共同变化</translation>
    </message>
    <message>
        <source>The distance between each two recordings, their clusters, and where each departs from the rest</source>
        <translation>录音两两之间的距离、聚类，以及各自与众不同之处</translation>
    </message>
    <message>
        <source>The mean relative tempo variation, and its principal modes</source>
        <translation>相对速度变化的均值及其主要模态</translation>
    </message>
    <message>
        <source>Compare the recordings of each piece in a folder, and write all tables and figures</source>
        <translation>比较文件夹中每首乐曲的录音，并写出所有表格和图</translation>
    </message>
    <message>
        <source>Write a version as MIDI, WAV or FLAC</source>
        <translation>将某个版本写为 MIDI、WAV 或 FLAC</translation>
    </message>
    <message>
        <source>The results of listeners&apos; answers</source>
        <translation>听者回答的统计结果</translation>
    </message>
    <message>
        <source>Record a MIDI instrument (.mid) or a microphone (.wav), and then do as tempo does</source>
        <translation>从 MIDI 乐器（.mid）或麦克风（.wav）录制，然后像 tempo 一样分析</translation>
    </message>
    <message>
        <source>Write the files, with their corrections and comments, as a project</source>
        <translation>将文件连同校正和批注写为项目</translation>
    </message>
    <message>
        <source>Commands, each with an example:</source>
        <translation>命令及示例：</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 bad input, 2 wrong usage.</source>
        <translation>退出状态：0 完成，1 输入有误，2 用法有误。</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>录音</translation>
    </message>
    <message>
        <source>Nearest</source>
        <translation>最接近</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Departs most</source>
        <translation>偏离最大处</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Possibly the same recording: %1 and %2 (ρ = %3)
</source>
        <translation>可能是同一录音：%1 和 %2（ρ = %3）
</translation>
    </message>
    <message>
        <source>%1 recordings. Their mean takes most time at %2: %3 times the usual.
</source>
        <translation>%1 个录音。平均而言，%2用时最多：为通常的 %3 倍。
</translation>
    </message>
    <message>
        <source>  Mode %1 explains %2, and is greatest at %3
</source>
        <translation>  模态 %1 解释了 %2，在%3最大
</translation>
    </message>
    <message>
        <source>  Tempo from %1 to %2, and loudness from %3 to %4
</source>
        <translation>  速度从 %1 到 %2，响度从 %3 到 %4
</translation>
    </message>
    <message>
        <source>  r = %1: %2
</source>
        <translation>  r = %1：%2
</translation>
    </message>
    <message>
        <source>  Voices, from the score:
</source>
        <translation>  声部（取自乐谱）：
</translation>
    </message>
    <message>
        <source>  Voices, separated from the notes:
</source>
        <translation>  声部（从音符中分离）：
</translation>
    </message>
    <message>
        <source>    %1 notes: %2, runs: %3, new values: %4, about velocity %5, with noise of %6
</source>
        <translation>    %1 音符：%2，平滑段：%3，新值：%4，力度值约 %5，噪声 %6
</translation>
    </message>
    <message>
        <source>  r = %1, R² = %2. Learnt from other pieces: %3, in takes: %4
</source>
        <translation>  r = %1，R² = %2。学自其他乐曲 %3 首，共 %4 次演奏
</translation>
    </message>
    <message>
        <source>
On average, r = %1 and R² = %2.
</source>
        <translation>
平均 r = %1，R² = %2。
</translation>
    </message>
    <message>
        <source>  MIDI file of type %1: %2 notes in %3
</source>
        <translation>  类型 %1 的 MIDI 文件：%2 个音符，时长 %3
</translation>
    </message>
    <message>
        <source>  Its grid gives the beats. Changes of tempo: %1. Metre: %2.
</source>
        <translation>  拍点由其网格给出。速度变化：%1 次。拍号：%2。
</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>未给出</translation>
    </message>
    <message>
        <source>  Recorded live: its beats come from --score or --beats, or else are estimated.
</source>
        <translation>  实时录制：拍点来自 --score 或 --beats，否则靠估计。
</translation>
    </message>
    <message>
        <source>  Match file: %1 notes in %2, of which %3 are matched.
</source>
        <translation>  match 文件：%1 个音符，时长 %2，其中 %3 个已匹配。
</translation>
    </message>
    <message>
        <source>  Audio: %1 of %2 at %3 Hz. Channels: %4.
</source>
        <translation>  音频：时长 %1，%2，%3 Hz。声道数：%4。
</translation>
    </message>
    <message>
        <source>  Project. Files: %1.
</source>
        <translation>  项目。文件数：%1。
</translation>
    </message>
    <message>
        <source>  Table of loudness. Rows: %1. Performers: %2.
</source>
        <translation>  响度表。行数：%1。演奏者：%2。
</translation>
    </message>
    <message>
        <source>  Table of onsets. Performers: %1.
</source>
        <translation>  起音表。演奏者：%1。
</translation>
    </message>
    <message>
        <source>    %1: %2 onsets in %3, in %4
</source>
        <translation>    %1：%2 个起音，时长 %3，%4 拍
</translation>
    </message>
    <message>
        <source>  Discography. Entries: %1.
</source>
        <translation>  唱片目录。条目数：%1。
</translation>
    </message>
    <message>
        <source>inspect writes a table for one file at a time.</source>
        <translation>inspect 一次只能为一个文件写表格。</translation>
    </message>
    <message>
        <source>Say that bars were meant to be steady, slowing or speeding, or are free again. May be repeated.</source>
        <translation>指明某些小节的本意是 steady（稳定）、slowing（渐慢）或 speeding（渐快），或用 free 取消指定。可重复使用。</translation>
    </message>
    <message>
        <source>For tempo: add a 95% band, each state&apos;s probability, and bounds on the parameters.</source>
        <translation>用于 tempo：加上 95% 区间带、各状态的概率和参数的上下界。</translation>
    </message>
    <message>
        <source>For tempo: add splines with even knots, and with knots at the phrase boundaries.</source>
        <translation>用于 tempo：加上均匀节点的样条，以及节点位于乐句边界的样条。</translation>
    </message>
    <message>
        <source>For predict and render: a take, score or project to learn dynamics from. May be repeated.</source>
        <translation>用于 predict 和 render：供学习力度的演奏、乐谱或项目。可重复使用。</translation>
    </message>
    <message>
        <source>For render and listen: smoothed (its timing; the default), dynamics (smoothed), both, predicted (dynamics) or original; or of several recordings: average, exaggerated, mix or mode. Alone, the program&apos;s version.</source>
        <translation>用于 render 和 listen：smoothed（平滑时间；默认）、dynamics（平滑力度）、both、predicted（预测力度）或 original；有多个录音时还可用 average、exaggerated、mix 或 mode。单独使用则显示程序版本。</translation>
    </message>
    <message>
        <source>For render and listen: from 0 (as played) through 1 (smoothed; the default) to 2 (metronomic).</source>
        <translation>用于 render 和 listen：从 0（原样）经 1（平滑；默认）到 2（节拍器式）。</translation>
    </message>
    <message>
        <source>For render: from 0.25 to 2, at the same pitch.</source>
        <translation>用于 render：0.25 至 2，音高不变。</translation>
    </message>
    <message>
        <source>For render: add a click on each beat.</source>
        <translation>用于 render：在每拍加上节拍声。</translation>
    </message>
    <message>
        <source>For record: the instrument or microphone, if there are several.</source>
        <translation>用于 record：有多个乐器或麦克风时，指定其中一个。</translation>
    </message>
    <message>
        <source>For record: stop after this long.</source>
        <translation>用于 record：录满此时长后停止。</translation>
    </message>
    <message>
        <source>Print one JSON object in place of the summary.</source>
        <translation>输出一个 JSON 对象，代替摘要。</translation>
    </message>
    <message>
        <source>Write the table of results.</source>
        <translation>写出结果表。</translation>
    </message>
    <message>
        <source>Exit with 1 if any recording was skipped.</source>
        <translation>如有录音被跳过，则以状态 1 退出。</translation>
    </message>
    <message>
        <source>How many recordings to work on at once. The results do not depend on it.</source>
        <translation>同时处理的录音数。不影响结果。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>--%1 does not go with “%2”.</source>
        <translation>--%1 不能与“%2”一起使用。</translation>
    </message>
    <message>
        <source>--seconds takes a number above 0, not “%1”.</source>
        <translation>--seconds 应为大于 0 的数，而不是“%1”。</translation>
    </message>
    <message>
        <source>For %1, -o takes a file name that ends in %2.</source>
        <translation>用于 %1 时，-o 应为以 %2 结尾的文件名。</translation>
    </message>
    <message>
        <source>%1 needs -o and a folder for its results.</source>
        <translation>%1 需要 -o 和存放结果的文件夹。</translation>
    </message>
    <message>
        <source>render needs -o and a file name that ends in .mid, .wav or .flac.</source>
        <translation>render 需要 -o 和以 .mid、.wav 或 .flac 结尾的文件名。</translation>
    </message>
    <message>
        <source>--smoothing takes a number from 0 to 2, not “%1”.</source>
        <translation>--smoothing 应为 0 至 2 的数，而不是“%1”。</translation>
    </message>
    <message>
        <source>--speed takes a number from %1 to %2, not “%3”.</source>
        <translation>--speed 应为 %1 至 %2 的数，而不是“%3”。</translation>
    </message>
    <message>
        <source>Shows how a piece was performed: tempo, phrasing, and how players differ.</source>
        <translation>展示一首乐曲是如何演奏的：速度、分句，以及演奏者之间的差异。</translation>
    </message>
    <message>
        <source>One of the commands below.</source>
        <translation>下列命令之一。</translation>
    </message>
    <message>
        <source>Audio, videos, MIDI takes, scores, match files, tables of onsets, projects and folders.</source>
        <translation>音频、视频、MIDI 演奏、乐谱、match 文件、起音表、项目和文件夹。</translation>
    </message>
    <message>
        <source>Start with a command: %1.</source>
        <translation>请先给出命令：%1。</translation>
    </message>
    <message>
        <source>“record” takes no file but those that its options name.</source>
        <translation>除选项中指定的文件外，“record”不接受其他文件。</translation>
    </message>
    <message>
        <source>“%1” needs a file.</source>
        <translation>“%1”需要一个文件。</translation>
    </message>
    <message>
        <source>--threads takes a number from 1 up, not “%1”.</source>
        <translation>--threads 应为不小于 1 的数，而不是“%1”。</translation>
    </message>
    <message>
        <source>--%1 takes a number from 1 to %2, not “%3”.</source>
        <translation>--%1 应为 1 至 %2 的数，而不是“%3”。</translation>
    </message>
    <message>
        <source>--%1 takes bars such as 9-12, not “%2”.</source>
        <translation>--%1 应为小节范围，如 9-12，而不是“%2”。</translation>
    </message>
    <message>
        <source>--%1 needs “=” and some words after “%2”.</source>
        <translation>--%1 需要在“%2”之后加上“=”和文字。</translation>
    </message>
    <message>
        <source>For review: every finding, and not only the short list.</source>
        <translation>用于 review：列出全部要点，而不只是精简列表。</translation>
    </message>
    <message>
        <source>Attach a comment to bars. May be repeated.</source>
        <translation>为小节添加批注。可重复使用。</translation>
    </message>
    <message>
        <source>Put the finding of this rank in your own words. May be repeated.</source>
        <translation>用自己的话改写此序号的要点。可重复使用。</translation>
    </message>
    <message>
        <source>Take the finding of this rank off the list. May be repeated.</source>
        <translation>从列表中去掉此序号的要点。可重复使用。</translation>
    </message>
    <message>
        <source>The day on which the take was played.</source>
        <translation>演奏的日期。</translation>
    </message>
    <message>
        <source>For review: write each finding as WAV, original and smoothed, into this folder.</source>
        <translation>用于 review：将每个要点的原版和平滑版以 WAV 写入此文件夹。</translation>
    </message>
    <message>
        <source>Bars for blind listening. May be repeated. Without it, up to four are chosen.</source>
        <translation>用于盲听的小节。可重复使用。不指定则自动选取至多四段。</translation>
    </message>
    <message>
        <source>For listen: ask which version X is, and not which is better.</source>
        <translation>用于 listen：问 X 是哪个版本，而不问哪个更好。</translation>
    </message>
    <message>
        <source>For listen: how often each excerpt comes. The default is 2.</source>
        <translation>用于 listen：每个片段出现的次数。默认为 2。</translation>
    </message>
    <message>
        <source>For listen: the same number gives the same order again.</source>
        <translation>用于 listen：相同的数字会得到相同的顺序。</translation>
    </message>
    <message>
        <source>--date takes a day such as 2026-12-24, not “%1”.</source>
        <translation>--date 应为日期，如 2026-12-24，而不是“%1”。</translation>
    </message>
    <message>
        <source>it has no finding %1.</source>
        <translation>没有第 %1 个要点。</translation>
    </message>
    <message>
        <source>%1 takes one recording, and there are %2. Give one file, or choose a column with --performer.</source>
        <translation>%1 只接受一个录音，但现在有 %2 个。请只给一个文件，或用 --performer 选择一列。</translation>
    </message>
    <message>
        <source>--version predicted and --train go together: name the takes of other pieces to learn from, and their scores.</source>
        <translation>--version predicted 须与 --train 一起使用：请指定供学习的其他乐曲的演奏及其乐谱。</translation>
    </message>
    <message>
        <source>agogic-cli: %1
See agogic-cli --help.
</source>
        <translation>agogic-cli：%1
请参阅 agogic-cli --help。
</translation>
    </message>
    <message>
        <source>its bar %1 has no beat %2.</source>
        <translation>第 %1 小节没有第 %2 拍。</translation>
    </message>
    <message>
        <source>--sections takes %1, or bars such as 9,17,25:3, not “%2”.</source>
        <translation>--sections 应为 %1，或小节号，如 9,17,25:3，而不是“%2”。</translation>
    </message>
    <message>
        <source>--boundaries takes none, or bars such as 9,17,25:3, not “%1”.</source>
        <translation>--boundaries 应为 none，或小节号，如 9,17,25:3，而不是“%1”。</translation>
    </message>
    <message>
        <source>--state takes bars and steady, slowing, speeding or free, as 9-12=steady, not “%1”.</source>
        <translation>--state 应为小节范围加 steady、slowing、speeding 或 free，如 9-12=steady，而不是“%1”。</translation>
    </message>
    <message>
        <source>no MIDI instrument is connected, so nothing was recorded.</source>
        <translation>未连接 MIDI 乐器，因此没有录到内容。</translation>
    </message>
    <message>
        <source>no microphone is connected, so nothing was recorded.</source>
        <translation>未连接麦克风，因此没有录到内容。</translation>
    </message>
    <message>
        <source>Choose the instrument with --port: %1.</source>
        <translation>请用 --port 选择乐器：%1。</translation>
    </message>
    <message>
        <source>Choose the microphone with --port: %1.</source>
        <translation>请用 --port 选择麦克风：%1。</translation>
    </message>
    <message>
        <source>Recording from %1. Ctrl+C stops.
</source>
        <translation>正在从 %1 录制。按 Ctrl+C 停止。
</translation>
    </message>
    <message>
        <source>no key was struck, so nothing was recorded.</source>
        <translation>没有按下任何琴键，因此没有录到内容。</translation>
    </message>
    <message>
        <source>The take is in %1.
</source>
        <translation>演奏已保存到 %1。
</translation>
    </message>
    <message>
        <source>    %1 %2 sure
</source>
        <translation>    %1 把握 %2
</translation>
    </message>
    <message>
        <source>  The most probable phrases:
</source>
        <translation>  最可能的乐句：
</translation>
    </message>
    <message>
        <source>%1 sure, to the beat</source>
        <translation>把握 %1，精确到拍</translation>
    </message>
    <message>
        <source>The alignment is unsure</source>
        <translation>对齐不确定</translation>
    </message>
    <message>
        <source>  Notes: %1
</source>
        <translation>  音符：%1
</translation>
    </message>
    <message>
        <source>%1 notes</source>
        <translation>%1 个音符</translation>
    </message>
    <message>
        <source>%1 clicks</source>
        <translation>%1 下节拍声</translation>
    </message>
    <message>
        <source>Wrote %1: %2, %3, %4, %5.
</source>
        <translation>已写入 %1：%2，%3，%4，%5。
</translation>
    </message>
    <message>
        <source>its own sound</source>
        <translation>原录音的声音</translation>
    </message>
    <message>
        <source>%1 (dismissed)</source>
        <translation>%1（已忽略）</translation>
    </message>
    <message>
        <source>More with --all: %1</source>
        <translation>加 --all 可查看更多：%1</translation>
    </message>
    <message>
        <source>“%1” holds no other recording of its piece to compare it with.</source>
        <translation>“%1”中没有同一乐曲的其他录音可供比较。</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>已写入 %1。</translation>
    </message>
    <message>
        <source>None of these takes has a trouble spot.</source>
        <translation>这些演奏中都没有难点。</translation>
    </message>
    <message>
        <source>it is the reference, and there is no other take to review.</source>
        <translation>它是参照录音，此外没有可点评的演奏。</translation>
    </message>
    <message>
        <source>--clips writes one recording, and there are %1.</source>
        <translation>--clips 只能写出一个录音，但现在有 %1 个。</translation>
    </message>
    <message>
        <source>it is not of the same piece as %1. With a score, takes of a part of the piece count too.</source>
        <translation>与 %1 不是同一首乐曲。有乐谱时，只弹了一部分的演奏也可计入。</translation>
    </message>
    <message>
        <source>there is such a project already. To add to it, name it among the files too.</source>
        <translation>已存在同名项目。要向其中添加内容，请把它也列入文件。</translation>
    </message>
    <message>
        <source>Wrote %1. Recordings: %2.
</source>
        <translation>已写入 %1。录音：%2 个。
</translation>
    </message>
    <message>
        <source>Working: %1%</source>
        <translation>正在处理：%1%</translation>
    </message>
    <message>
        <source>--edit corrects one recording, and there are %1.</source>
        <translation>--edit 只能校正一个录音，但现在有 %1 个。</translation>
    </message>
    <message>
        <source>it is excluded, and so are all the others.</source>
        <translation>它已被排除，其他录音也都已被排除。</translation>
    </message>
    <message>
        <source>there is no second recording to compare it with.</source>
        <translation>没有第二个录音可供比较。</translation>
    </message>
    <message>
        <source> Without the score, its beats would be estimated.</source>
        <translation> 不用乐谱时，其拍点将靠估计得出。</translation>
    </message>
    <message>
        <source>-o writes one recording, and there are %1.</source>
        <translation>-o 只能写出一个录音，但现在有 %1 个。</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>标准输出</translation>
    </message>
    <message>
        <source>it cannot be written.</source>
        <translation>无法写入。</translation>
    </message>
    <message>
        <source>  Note: %1
</source>
        <translation>  注意：%1
</translation>
    </message>
    <message>
        <source>  %1 in %2: %3 onsets in %4, usually at %5 beats a minute
</source>
        <translation>  %1，%2 拍：%3 个起音，时长 %4，通常每分钟 %5 拍
</translation>
    </message>
    <message>
        <source>  Sections:
</source>
        <translation>  段落：
</translation>
    </message>
    <message>
        <source>New tempi are about %1</source>
        <translation>新速度约为 %1</translation>
    </message>
    <message>
        <source> (95%: %1 to %2)</source>
        <translation> （95%：%1 至 %2）</translation>
    </message>
    <message>
        <source>  RMSE in beats a minute: the model %1; %2 even knots %3; %4 phrase knots %5
</source>
        <translation>  RMSE（拍/分）：模型 %1；%2 个均匀节点 %3；%4 个乐句节点 %5
</translation>
    </message>
    <message>
        <source>Priors</source>
        <translation>先验</translation>
    </message>
    <message>
        <source>RMSE</source>
        <translation>RMSE</translation>
    </message>
    <message>
        <source>Log likelihood</source>
        <translation>对数似然</translation>
    </message>
    <message>
        <source>States unchanged</source>
        <translation>状态不变</translation>
    </message>
    <message>
        <source>this microphone cannot be opened. Another program may be using it.</source>
        <translation>无法打开此麦克风。可能有其他程序正在使用它。</translation>
    </message>
    <message>
        <source>this microphone has gone away. Check its cable.</source>
        <translation>此麦克风已断开。请检查连接线。</translation>
    </message>
    <message>
        <source>this microphone is not connected.</source>
        <translation>此麦克风未连接。</translation>
    </message>
    <message>
        <source>this MIDI port is not connected.</source>
        <translation>此 MIDI 端口未连接。</translation>
    </message>
    <message>
        <source>this MIDI port cannot be opened (%1).</source>
        <translation>无法打开此 MIDI 端口（%1）。</translation>
    </message>
    <message>
        <source>this MIDI port has gone away. Check its cable.</source>
        <translation>此 MIDI 端口已断开。请检查连接线。</translation>
    </message>
    <message>
        <source>No key was struck on %1, so nothing was recorded.</source>
        <translation>%1 上没有按下任何琴键，因此没有录到内容。</translation>
    </message>
    <message>
        <source>No sound came from %1, so nothing was recorded. Is it muted?</source>
        <translation>%1 没有传来声音，因此没有录到内容。是否已静音？</translation>
    </message>
    <message>
        <source>Change of Beat</source>
        <translation>更改拍的单位</translation>
    </message>
    <message>
        <source>Move of the Downbeat</source>
        <translation>移动强拍</translation>
    </message>
    <message>
        <source>Move of a Point</source>
        <translation>移动点</translation>
    </message>
    <message>
        <source>New Point</source>
        <translation>添加点</translation>
    </message>
    <message>
        <source>Deletion of a Point</source>
        <translation>删除点</translation>
    </message>
    <message>
        <source>Taps</source>
        <translation>打拍</translation>
    </message>
    <message>
        <source>Pinned Bar</source>
        <translation>固定小节</translation>
    </message>
    <message>
        <source>Clearing of Corrections</source>
        <translation>清除校正</translation>
    </message>
    <message>
        <source>Change of Metre</source>
        <translation>更改拍号</translation>
    </message>
    <message>
        <source>Choice of Score</source>
        <translation>选择乐谱</translation>
    </message>
    <message>
        <source>Change of Name or Year</source>
        <translation>更改姓名或年份</translation>
    </message>
    <message>
        <source>Choice of Recordings</source>
        <translation>选择录音</translation>
    </message>
    <message>
        <source>there is no matching to write, as the other recording has not been analysed.</source>
        <translation>另一个录音尚未分析，因此没有可写出的匹配结果。</translation>
    </message>
    <message>
        <source>Change of State</source>
        <translation>更改状态</translation>
    </message>
    <message>
        <source>New Section</source>
        <translation>新建段落</translation>
    </message>
    <message>
        <source>Clearing of Sections</source>
        <translation>清除段落</translation>
    </message>
    <message>
        <source>Marked Phrase</source>
        <translation>标记乐句</translation>
    </message>
    <message>
        <source>Clearing of Phrases</source>
        <translation>清除乐句</translation>
    </message>
    <message>
        <source>a take that was being recorded</source>
        <translation>一次录制中的演奏</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source> and </source>
        <translation> 和 </translation>
    </message>
    <message>
        <source>--meter takes a time signature such as 3/4, not “%1”.</source>
        <translation>--meter 应为拍号，如 3/4，而不是“%1”。</translation>
    </message>
    <message>
        <source>--pickup takes the number of beats before the first bar line, not “%1”.</source>
        <translation>--pickup 应为第一条小节线之前的拍数，而不是“%1”。</translation>
    </message>
    <message>
        <source>Beat times that belong to a MIDI or audio take. May be repeated.</source>
        <translation>属于某个 MIDI 或音频演奏的拍点时间。可重复使用。</translation>
    </message>
    <message>
        <source>Estimate the beats of the takes, even if a score is open.</source>
        <translation>即使已打开乐谱，也估计演奏的拍点。</translation>
    </message>
    <message>
        <source>A folder that holds the files of a project that have moved.</source>
        <translation>项目中已移动的文件所在的文件夹。</translation>
    </message>
    <message>
        <source>A loudness table with the same performers, joined on bar and beat.</source>
        <translation>演奏者相同的响度表，按小节和拍合并。</translation>
    </message>
    <message>
        <source>One column of a wide table. May be repeated. Without it, every column.</source>
        <translation>宽表中的一列。可重复使用。不指定则取所有列。</translation>
    </message>
    <message>
        <source>The metre, where the input does not say or says wrongly.</source>
        <translation>拍号，用于输入未给出拍号或拍号有误时。</translation>
    </message>
    <message>
        <source>The number of beats before the first bar line.</source>
        <translation>第一条小节线之前的拍数。</translation>
    </message>
    <message>
        <source>Roughly the beats a minute of a take that has no score.</source>
        <translation>无乐谱的演奏大致的每分钟拍数。</translation>
    </message>
    <message>
        <source>en, de, fr or zh_CN, in place of the system&apos;s. JSON and CSV are always in English.</source>
        <translation>en、de、fr 或 zh_CN，代替系统语言。JSON 和 CSV 始终使用英文。</translation>
    </message>
    <message>
        <source>--tempo-hint takes beats a minute, not “%1”.</source>
        <translation>--tempo-hint 应为每分钟拍数，而不是“%1”。</translation>
    </message>
    <message>
        <source>--prior takes noise, ramp, stress, spread or changes with a factor from %1 to %2, as in noise=0.5; or inverse-gamma, flat-variances, uniform-transitions or reset; not “%3”.</source>
        <translation>--prior 应为 noise、ramp、stress、spread 或 changes 加上 %1 至 %2 的倍数，如 noise=0.5；或 inverse-gamma、flat-variances、uniform-transitions 或 reset；而不是“%3”。</translation>
    </message>
    <message>
        <source>--phrase-length takes auto or a number of bars from %1 to %2, not “%3”.</source>
        <translation>--phrase-length 应为 auto 或 %1 至 %2 的小节数，而不是“%3”。</translation>
    </message>
    <message>
        <source>--basis takes dyn or dync, and pit, not “%1”.</source>
        <translation>--basis 应为 dyn 或 dync，以及 pit，而不是“%1”。</translation>
    </message>
    <message>
        <source>adaptive (the default) suits any piece; paper is as published.</source>
        <translation>adaptive（默认）适合任何乐曲；paper 与论文一致。</translation>
    </message>
    <message>
        <source>Of timing: multiplicative (the default), additive (the default under the published priors) or intervals.</source>
        <translation>时间模型：multiplicative（默认）、additive（论文先验下的默认值）或 intervals。</translation>
    </message>
    <message>
        <source>Parts that are fitted apart: auto (the default), marks, found or none. agogic-cli also takes the bars where they begin, as 9,17.</source>
        <translation>分别拟合的段落：auto（默认）、marks、found 或 none。agogic-cli 还接受各段起始的小节号，如 9,17。</translation>
    </message>
    <message>
        <source>Edit the priors of timing: a factor on noise, ramp, stress, spread or changes, as noise=0.5; or inverse-gamma, flat-variances, uniform-transitions or reset. May be repeated.</source>
        <translation>编辑时间先验：为 noise、ramp、stress、spread 或 changes 指定倍数，如 noise=0.5；或 inverse-gamma、flat-variances、uniform-transitions 或 reset。可重复使用。</translation>
    </message>
    <message>
        <source>Look for phrases of about so many bars, from 1 to 32; or auto.</source>
        <translation>寻找大约为此小节数的乐句，1 至 32；或 auto。</translation>
    </message>
    <message>
        <source>Of dynamics: dyn or dync, and pit. The default is what the input allows of dyn,pit.</source>
        <translation>力度的基函数：dyn 或 dync，以及 pit。默认取 dyn,pit 中输入所支持的部分。</translation>
    </message>
    <message>
        <source>One weight for each kind of dynamic marking, and not for each marking.</source>
        <translation>每类力度记号用一个权重，而不是每个记号各用一个。</translation>
    </message>
    <message>
        <source>--%1 takes %2, not “%3”.</source>
        <translation>--%1 应为 %2，而不是“%3”。</translation>
    </message>
    <message>
        <source>The MIDI port “%1” is not connected.</source>
        <translation>MIDI 端口“%1”未连接。</translation>
    </message>
    <message>
        <source>The MIDI port “%1” cannot be opened (%2).</source>
        <translation>无法打开 MIDI 端口“%1”（%2）。</translation>
    </message>
    <message>
        <source>No sound device was found.</source>
        <translation>未找到声音设备。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>In beats a minute</source>
        <translation>单位：拍/分</translation>
    </message>
    <message>
        <source>&lt;i&gt;fitted&lt;/i&gt;</source>
        <translation>&lt;i&gt;拟合值&lt;/i&gt;</translation>
    </message>
    <message>
        <source>&lt;i&gt;95%&lt;/i&gt;</source>
        <translation>&lt;i&gt;95%&lt;/i&gt;</translation>
    </message>
    <message>
        <source>New tempi</source>
        <translation>新速度</translation>
    </message>
    <message>
        <source>Their spread</source>
        <translation>其离散度</translation>
    </message>
    <message>
        <source>Slowing a bar</source>
        <translation>每小节渐慢</translation>
    </message>
    <message>
        <source>A stress</source>
        <translation>一次强调</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>In milliseconds</source>
        <translation>单位：毫秒</translation>
    </message>
    <message>
        <source>A beat</source>
        <translation>一拍</translation>
    </message>
    <message>
        <source>An accent</source>
        <translation>一个重音</translation>
    </message>
    <message>
        <source>steady</source>
        <translation>稳定</translation>
    </message>
    <message>
        <source>slow</source>
        <translation>渐慢</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>渐快</translation>
    </message>
    <message>
        <source>stress</source>
        <translation>强调</translation>
    </message>
    <message>
        <source>&lt;i&gt;from&lt;/i&gt;</source>
        <translation>&lt;i&gt;从&lt;/i&gt;</translation>
    </message>
    <message>
        <source>Chance of the next state</source>
        <translation>下一状态的概率</translation>
    </message>
    <message>
        <source>RMSE, in beats a minute</source>
        <translation>RMSE（拍/分）</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Spline, even knots</source>
        <translation>样条，均匀节点</translation>
    </message>
    <message>
        <source>Spline, knots at phrases</source>
        <translation>样条，乐句节点</translation>
    </message>
    <message>
        <source>Quality of fit</source>
        <translation>拟合质量</translation>
    </message>
    <message>
        <source>Tempo objective</source>
        <translation>速度目标函数</translation>
    </message>
    <message>
        <source>Phrase log evidence</source>
        <translation>乐句对数证据</translation>
    </message>
    <message>
        <source>Dynamics explained</source>
        <translation>力度解释率</translation>
    </message>
    <message>
        <source>Bayesian</source>
        <translation>贝叶斯</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>最小二乘</translation>
    </message>
    <message>
        <source>The take hesitates, so version B is smoothed by the model of intervals.</source>
        <translation>这次演奏有迟疑，因此版本 B 用间隔模型来平滑。</translation>
    </message>
    <message>
        <source>The arc priors were learnt from your marked phrases (%1).</source>
        <translation>弧线先验是从您标记的乐句（%1）学得的。</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>zh_CN</translation>
    </message>
    <message>
        <source>--size takes a width and a height from 640x480 to %1x%1, not “%2”.</source>
        <translation>--size 应为 640x480 至 %1x%1 的宽和高，而不是“%2”。</translation>
    </message>
    <message>
        <source>--show takes band, arcs, splines, and voices or prediction; or none; not “%1”.</source>
        <translation>--show 应为 band、arcs、splines，以及 voices 或 prediction；或 none；而不是“%1”。</translation>
    </message>
    <message>
        <source>Shows and plays back how a piece was performed.</source>
        <translation>展示并回放一首乐曲是如何演奏的。</translation>
    </message>
    <message>
        <source>Audio, MIDI takes, scores, match files, tables of onsets, folders, or a project.</source>
        <translation>音频、MIDI 演奏、乐谱、match 文件、起音表、文件夹或项目。</translation>
    </message>
    <message>
        <source>Open the built-in synthetic example.</source>
        <translation>打开内置的合成示例。</translation>
    </message>
    <message>
        <source>Write the figure as .png, .pdf or .svg, and exit.</source>
        <translation>将图写为 .png、.pdf 或 .svg，然后退出。</translation>
    </message>
    <message>
        <source>Write the whole window as .png, and exit.</source>
        <translation>将整个窗口写为 .png，然后退出。</translation>
    </message>
    <message>
        <source>The size of the figure or the window.</source>
        <translation>图或窗口的大小。</translation>
    </message>
    <message>
        <source>What to draw, of band, arcs, splines, and voices or prediction; or none.</source>
        <translation>要绘制的内容：band、arcs、splines，以及 voices 或 prediction；或 none。</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>显示版本。</translation>
    </message>
    <message>
        <source>--export takes a name that ends in .png, .pdf or .svg.</source>
        <translation>--export 应为以 .png、.pdf 或 .svg 结尾的名称。</translation>
    </message>
    <message>
        <source>--screenshot takes a name that ends in .png.</source>
        <translation>--screenshot 应为以 .png 结尾的名称。</translation>
    </message>
    <message>
        <source>There is no display to open the window on. Use --export to write a figure.</source>
        <translation>没有可用于打开窗口的显示器。请用 --export 写出图。</translation>
    </message>
    <message>
        <source>Beats and bars are estimated: about %1 a minute, in %2.</source>
        <translation>拍和小节为估计值：每分钟约 %1 拍，拍号 %2。</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 个</translation>
    </message>
    <message>
        <source>Microphone: %1</source>
        <translation>麦克风：%1</translation>
    </message>
    <message>
        <source>this beat comes before the one in the row above. Put the rows in the order played.</source>
        <translation>这一拍位于上一行的拍之前。请按演奏顺序排列各行。</translation>
    </message>
    <message>
        <source>the piece is longer than a million beats.</source>
        <translation>乐曲超过一百万拍。</translation>
    </message>
    <message>
        <source>the tempo is missing or impossible.</source>
        <translation>速度缺失或不合理。</translation>
    </message>
    <message>
        <source>time runs backwards, from %1 s to %2 s.</source>
        <translation>时间倒退了，从 %1 秒退到 %2 秒。</translation>
    </message>
    <message>
        <source>it has too few onsets to analyse: none.</source>
        <translation>起音太少，无法分析：一个也没有。</translation>
    </message>
    <message>
        <source>its times run to more than %1 hours.</source>
        <translation>其时间超过了 %1 小时。</translation>
    </message>
    <message>
        <source>only a take that is aligned to a score can be pinned to a bar.</source>
        <translation>只有已与乐谱对齐的演奏才能固定到小节。</translation>
    </message>
    <message>
        <source>its score has no bar %1.</source>
        <translation>其乐谱没有第 %1 小节。</translation>
    </message>
    <message>
        <source>%1 s is outside the recording.</source>
        <translation>%1 秒超出了录音范围。</translation>
    </message>
    <message>
        <source>its beats come from a file or a score, so their size and the downbeat are set by the metre and the pickup.</source>
        <translation>其拍点来自文件或乐谱，因此拍的单位和强拍由拍号和弱起决定。</translation>
    </message>
    <message>
        <source>“%1” must be %2, not “%3”.</source>
        <translation>“%1”必须是 %2，而不是“%3”。</translation>
    </message>
    <message>
        <source>it is not a file of listeners&apos; answers.</source>
        <translation>这不是听者回答文件。</translation>
    </message>
    <message>
        <source>trial “%1” is in no key. Name the test&apos;s key.csv among the files.</source>
        <translation>题目“%1”不在任何答案中。请把该测试的 key.csv 也列入文件。</translation>
    </message>
    <message>
        <source>answers cannot be added to it, since it is not as Agogic wrote it. Choose another file.</source>
        <translation>它已不是 Agogic 写出时的样子，无法添加回答。请选择其他文件。</translation>
    </message>
    <message>
        <source>it is the key of another test. Tally each test by itself.</source>
        <translation>这是另一个测试的答案。请分别统计各个测试。</translation>
    </message>
    <message>
        <source>“%1” against “%2”</source>
        <translation>“%1”对“%2”</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Right</source>
        <comment>correct</comment>
        <translation>正确</translation>
    </message>
    <message>
        <source>Share right</source>
        <translation>正确率</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>较差</translation>
    </message>
    <message>
        <source>Similar</source>
        <translation>相近</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>较好</translation>
    </message>
    <message>
        <source>Share better</source>
        <translation>较好占比</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>回答数</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>95% 区间</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>this score does not have the same beats as the onsets. Check the piece and its repeats.</source>
        <translation>此乐谱的拍与起音不一致。请检查乐曲及其反复。</translation>
    </message>
    <message>
        <source>it is a score, which needs a take or a table of onsets to go with it.</source>
        <translation>这是乐谱，还需要配上演奏或起音表。</translation>
    </message>
    <message>
        <source>this score goes with none of the recordings.</source>
        <translation>此乐谱与任何录音都不对应。</translation>
    </message>
    <message>
        <source>it holds no onset times, and as loudness it belongs to none of the open recordings. Open it with times for the same performers.</source>
        <translation>其中没有起音时间，作为响度也不属于任何已打开的录音。请与同一批演奏者的时间表一起打开。</translation>
    </message>
    <message>
        <source>its beats fit none of the takes given.</source>
        <translation>其拍点与给出的演奏都不相符。</translation>
    </message>
    <message>
        <source>Too few recordings to look for clusters.</source>
        <translation>录音太少，无法聚类。</translation>
    </message>
    <message>
        <source>One cluster: the gap statistic finds no groups.</source>
        <translation>只有一个聚类：间隙统计量未发现分组。</translation>
    </message>
    <message>
        <source>%1 clusters, by the gap statistic.</source>
        <translation>按间隙统计量，有 %1 个聚类。</translation>
    </message>
    <message>
        <source>%1% slower</source>
        <translation>慢 %1%</translation>
    </message>
    <message>
        <source>%1% faster</source>
        <translation>快 %1%</translation>
    </message>
    <message>
        <source>%1 than the others</source>
        <translation>比其他录音%1</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>mean tempo</source>
        <translation>平均速度</translation>
    </message>
    <message>
        <source>slowing</source>
        <translation>渐慢</translation>
    </message>
    <message>
        <source>spread of tempi</source>
        <translation>速度离散度</translation>
    </message>
    <message>
        <source>phrasing</source>
        <translation>分句</translation>
    </message>
    <message>
        <source>style</source>
        <translation>风格</translation>
    </message>
    <message>
        <source>tempo curve</source>
        <translation>速度曲线</translation>
    </message>
    <message>
        <source>there is no recording “%1” to mix it with.</source>
        <translation>没有可与之混合的录音“%1”。</translation>
    </message>
    <message>
        <source>a mix needs a recording with a weight above 0.</source>
        <translation>混合需要一个权重大于 0 的录音。</translation>
    </message>
    <message>
        <source>there is no mode %1: these recordings have %2.</source>
        <translation>没有模态 %1：这些录音只有 %2 个模态。</translation>
    </message>
    <message>
        <source>it is not among the recordings that are compared.</source>
        <translation>它不在参与比较的录音之中。</translation>
    </message>
    <message>
        <source>a worm needs loudness too: open it with a loudness table, or use audio or a MIDI take whose velocities vary.</source>
        <translation>蠕虫图还需要响度：请与响度表一起打开，或使用音频或力度值有变化的 MIDI 演奏。</translation>
    </message>
    <message>
        <source>it has too few notes to analyse: none is matched.</source>
        <translation>音符太少，无法分析：没有一个匹配。</translation>
    </message>
    <message>
        <source>it has no column “%1”. Its performers are: %2.</source>
        <translation>没有“%1”列。其中的演奏者有：%2。</translation>
    </message>
    <message>
        <source>%1 (Column “%2”.)</source>
        <translation>%1（“%2”列。）</translation>
    </message>
    <message>
        <source>it has no column “%1”.</source>
        <translation>没有“%1”列。</translation>
    </message>
    <message>
        <source> And </source>
        <translation> 而且 </translation>
    </message>
    <message>
        <source>it has no dynamics to explain: all is equally loud.</source>
        <translation>没有可解释的力度变化：从头到尾一样响。</translation>
    </message>
    <message>
        <source>it has no dynamics to explain: nothing was played under a marking.</source>
        <translation>没有可解释的力度变化：所弹的部分都没有记号。</translation>
    </message>
    <message>
        <source>pitch explains %1</source>
        <translation>音高解释了 %1</translation>
    </message>
    <message>
        <source>markings explain %1, and pitch %2</source>
        <translation>记号解释了 %1，音高解释了 %2</translation>
    </message>
    <message>
        <source>markings explain %1</source>
        <translation>记号解释了 %1</translation>
    </message>
    <message>
        <source>it is longer than %1 hours.</source>
        <translation>时长超过 %1 小时。</translation>
    </message>
    <message>
        <source>it holds no sound: it is empty or cut short.</source>
        <translation>其中没有声音：文件为空或不完整。</translation>
    </message>
    <message>
        <source>it has no loudness to analyse. Open it with a loudness table, or use audio or a MIDI take whose velocities vary.</source>
        <translation>没有可分析的响度。请与响度表一起打开，或使用音频或力度值有变化的 MIDI 演奏。</translation>
    </message>
    <message>
        <source>playing predicted dynamics needs a MIDI take, whose velocities can be set.</source>
        <translation>播放预测的力度需要 MIDI 演奏，这样才能设置力度值。</translation>
    </message>
    <message>
        <source>%1, column “%2”</source>
        <translation>%1，“%2”列</translation>
    </message>
    <message>
        <source>it has too few notes to find a beat in.</source>
        <translation>音符太少，找不出拍子。</translation>
    </message>
    <message>
        <source>only its beats are aligned, since another recording cannot say which notes are right. Give it a written score.</source>
        <translation>只对齐了拍点，因为凭另一个录音无法判断哪些音是对的。请提供正式的乐谱。</translation>
    </message>
    <message>
        <source>only a take that is opened with its score has aligned notes.</source>
        <translation>只有与乐谱一起打开的演奏才有对齐的音符。</translation>
    </message>
    <message>
        <source>it has too few onsets to analyse: %1, where %2 are needed.</source>
        <translation>起音太少，无法分析：只有 %1 个，需要 %2 个。</translation>
    </message>
    <message>
        <source>As chosen</source>
        <translation>当前选择</translation>
    </message>
    <message>
        <source>Inverse Gamma in place of Gamma</source>
        <translation>以逆伽马分布代替伽马分布</translation>
    </message>
    <message>
        <source>A tenth of the noise variance</source>
        <translation>噪声方差取十分之一</translation>
    </message>
    <message>
        <source>Flat priors on the variances</source>
        <translation>方差用平坦先验</translation>
    </message>
    <message>
        <source>Uniform priors on the transitions</source>
        <translation>转移用均匀先验</translation>
    </message>
    <message>
        <source>as played</source>
        <translation>原样</translation>
    </message>
    <message>
        <source>metronomic</source>
        <translation>节拍器式</translation>
    </message>
    <message>
        <source>smoothed</source>
        <translation>平滑</translation>
    </message>
    <message>
        <source>%1 smoothed</source>
        <translation>%1 平滑</translation>
    </message>
    <message>
        <source>%1 metronomic</source>
        <translation>%1 节拍器式</translation>
    </message>
    <message>
        <source>it is silent. Check the microphone, or the export that made it.</source>
        <translation>没有声音。请检查麦克风，或生成此文件时的导出设置。</translation>
    </message>
    <message>
        <source>it has too few notes to analyse: none.</source>
        <translation>音符太少，无法分析：一个也没有。</translation>
    </message>
    <message>
        <source>it is a discography, which only names the recordings.</source>
        <translation>这是唱片目录，只列出了录音的名称。</translation>
    </message>
    <message>
        <source>it is not a table of beat times.</source>
        <translation>这不是拍点时间表。</translation>
    </message>
    <message>
        <source>it is not a table of loudness values.</source>
        <translation>这不是响度表。</translation>
    </message>
    <message>
        <source>the average</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>exaggerated</source>
        <translation>夸张</translation>
    </message>
    <message>
        <source>a mix of performers</source>
        <translation>多位演奏者混合</translation>
    </message>
    <message>
        <source>along a mode</source>
        <translation>沿模态变化</translation>
    </message>
    <message>
        <source>staff %1, voice %2</source>
        <translation>谱表 %1，声部 %2</translation>
    </message>
    <message>
        <source>%1, note %2</source>
        <translation>%1，第 %2 音</translation>
    </message>
    <message>
        <source>voice %1</source>
        <translation>声部 %1</translation>
    </message>
    <message>
        <source>voices need notes and their velocities, which a table of onsets does not have. They come from a MIDI take.</source>
        <translation>分析声部需要音符及其力度值，起音表中没有。它们来自 MIDI 演奏。</translation>
    </message>
    <message>
        <source>it has no dynamics to smooth: all its notes have the same velocity.</source>
        <translation>没有可平滑的力度变化：所有音的力度值都相同。</translation>
    </message>
    <message>
        <source>%1 matched, %2 wrong, %3 extra, %4 missed</source>
        <translation>%1 个匹配，%2 个错音，%3 个多余音，%4 个漏音</translation>
    </message>
    <message>
        <source>, %1 not made out</source>
        <translation>，%1 个未听清</translation>
    </message>
    <message>
        <source>bar %1, beat %2</source>
        <translation>第 %1 小节第 %2 拍</translation>
    </message>
    <message>
        <source>Bar %1</source>
        <translation>第 %1 小节</translation>
    </message>
    <message>
        <source>Bars %1 to %2</source>
        <translation>第 %1–%2 小节</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <comment>the format of a date</comment>
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>speeding up</source>
        <translation>渐快</translation>
    </message>
    <message>
        <source>tempo</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>loudness</source>
        <translation>响度</translation>
    </message>
    <message>
        <source>dynamics smoothed</source>
        <translation>力度平滑</translation>
    </message>
    <message>
        <source>timing and dynamics smoothed</source>
        <translation>时间和力度平滑</translation>
    </message>
    <message>
        <source>dynamics predicted</source>
        <translation>力度预测</translation>
    </message>
    <message>
        <source>synthetic timing</source>
        <translation>合成时间</translation>
    </message>
    <message>
        <source>additive model</source>
        <translation>加法模型</translation>
    </message>
    <message>
        <source>multiplicative model</source>
        <translation>乘法模型</translation>
    </message>
    <message>
        <source>intervals model</source>
        <translation>间隔模型</translation>
    </message>
    <message>
        <source>published priors</source>
        <translation>论文先验</translation>
    </message>
    <message>
        <source>adaptive priors</source>
        <translation>自适应先验</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1（已编辑）</translation>
    </message>
    <message>
        <source>its sound cannot be read: the file is cut short or damaged. Copy it again.</source>
        <translation>无法读取其声音：文件不完整或已损坏。请重新复制。</translation>
    </message>
    <message>
        <source>it has no sound track.</source>
        <translation>没有音轨。</translation>
    </message>
    <message>
        <source>its sound is protected, or in a form that cannot be decoded.</source>
        <translation>其声音受保护，或格式无法解码。</translation>
    </message>
    <message>
        <source>it needs FFmpeg&apos;s libraries, which were not found. Install libavformat%1.</source>
        <translation>需要 FFmpeg 的库，但未找到。请安装 libavformat%1。</translation>
    </message>
    <message>
        <source>there is no such file.</source>
        <translation>没有这个文件。</translation>
    </message>
    <message>
        <source>this is a folder. Open the files in it.</source>
        <translation>这是文件夹。请打开其中的文件。</translation>
    </message>
    <message>
        <source>it cannot be read (%1).</source>
        <translation>无法读取（%1）。</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>it cannot be written (%1).</source>
        <translation>无法写入（%1）。</translation>
    </message>
    <message>
        <source>this folder cannot be made.</source>
        <translation>无法创建此文件夹。</translation>
    </message>
    <message>
        <source>this is one of the input files. Choose another name.</source>
        <translation>这是输入文件之一。请另选名称。</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1，第 %2 行</translation>
    </message>
    <message>
        <source>this folder holds no recordings, scores or tables.</source>
        <translation>此文件夹中没有录音、乐谱或表格。</translation>
    </message>
    <message>
        <source>there is a file of this name already, and a take never replaces one.</source>
        <translation>已有同名文件，录制的演奏不会覆盖已有文件。</translation>
    </message>
    <message>
        <source>a WAV file cannot hold more.</source>
        <translation>WAV 文件已容纳不下更多内容。</translation>
    </message>
    <message>
        <source>sound can be read only from a file of its own, and not from a pipe or an archive.</source>
        <translation>声音只能从独立的文件读取，不能从管道或压缩包读取。</translation>
    </message>
    <message>
        <source>a point has no frame, or its layer has no sample rate.</source>
        <translation>某个点没有帧号，或其图层没有采样率。</translation>
    </message>
    <message>
        <source>its clock is impossible.</source>
        <translation>其时钟不合理。</translation>
    </message>
    <message>
        <source>this line is damaged or cut short.</source>
        <translation>此行已损坏或不完整。</translation>
    </message>
    <message>
        <source>the MIDI data is damaged.</source>
        <translation>MIDI 数据已损坏。</translation>
    </message>
    <message>
        <source>the MIDI file is cut short. Copy or save it again.</source>
        <translation>MIDI 文件不完整。请重新复制或保存。</translation>
    </message>
    <message>
        <source>it lasts longer than %1 hours, so its timing must be damaged.</source>
        <translation>时长超过 %1 小时，其时间数据想必已损坏。</translation>
    </message>
    <message>
        <source>this duration is impossible.</source>
        <translation>此时值不合理。</translation>
    </message>
    <message>
        <source>the divisions of a quarter note must be above 0.</source>
        <translation>四分音符的等分数必须大于 0。</translation>
    </message>
    <message>
        <source>this pitch is impossible.</source>
        <translation>此音高不合理。</translation>
    </message>
    <message>
        <source>the bar or the beat is missing.</source>
        <translation>缺少小节或拍。</translation>
    </message>
    <message>
        <source>“%1” is not a bar or beat number.</source>
        <translation>“%1”不是小节号或拍的序号。</translation>
    </message>
    <message>
        <source>%1 is not a whole bar number.</source>
        <translation>小节号 %1 不是整数。</translation>
    </message>
    <message>
        <source>a bar has no beat %1.</source>
        <translation>小节中没有第 %1 拍。</translation>
    </message>
    <message>
        <source>it is damaged: it claims %1 channels at %2 Hz.</source>
        <translation>文件已损坏：它声称有 %1 个声道，采样率为 %2 Hz。</translation>
    </message>
    <message>
        <source>a WAV file cannot hold so much. Write FLAC.</source>
        <translation>WAV 文件容纳不下这么多内容。请写为 FLAC。</translation>
    </message>
    <message>
        <source>it holds no onset times. Expected a column of rising times in seconds, perhaps with bar and beat beside it.</source>
        <translation>其中没有起音时间。应有一列以秒为单位的递增时间，旁边可附小节和拍。</translation>
    </message>
    <message>
        <source>the compressed file is damaged or cut short. Copy or save it again.</source>
        <translation>压缩文件已损坏或不完整。请重新复制或保存。</translation>
    </message>
    <message>
        <source>it cannot be written (packing failed).</source>
        <translation>无法写入（打包失败）。</translation>
    </message>
    <message>
        <source>the project is damaged. Copy it again, or open a backup.</source>
        <translation>项目已损坏。请重新复制，或打开备份。</translation>
    </message>
    <message>
        <source>this file of the project is no longer there. Put it beside the project, or locate it.</source>
        <translation>项目中的这个文件已不在原处。请把它放到项目旁边，或指出其位置。</translation>
    </message>
    <message>
        <source>it was saved by a newer Agogic, in format %1, and this one reads up to format %2. Update Agogic to open it.</source>
        <translation>它由较新的 Agogic 以格式 %1 保存，而此版本最高只能读取格式 %2。请更新 Agogic 后再打开。</translation>
    </message>
    <message>
        <source>the piano&apos;s sound font cannot be loaded. Install the package musescore-general-soundfont-small, or name a font in AGOGIC_SOUNDFONT.</source>
        <translation>无法加载钢琴音色库。请安装软件包 musescore-general-soundfont-small，或在 AGOGIC_SOUNDFONT 中指定音色库。</translation>
    </message>
    <message>
        <source>the piano cannot be played for more than %1 hours.</source>
        <translation>钢琴播放不能超过 %1 小时。</translation>
    </message>
    <message>
        <source>bar</source>
        <translation>小节</translation>
    </message>
    <message>
        <source>beat</source>
        <translation>拍</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>已固定</translation>
    </message>
    <message>
        <source>Boundaries</source>
        <translation>边界</translation>
    </message>
    <message>
        <source>A sharp peak is a phrase that clearly ends on one beat, and a wide one a phrase that ends somewhere there; click one to hear the phrase.</source>
        <translation>尖峰表示乐句明确结束于某一拍，宽峰表示乐句结束于那一带；单击可听该乐句。</translation>
    </message>
    <message>
        <source>how sure it is that a phrase ends, from %1</source>
        <translation>乐句结束的把握，根据%1</translation>
    </message>
    <message>
        <source>just here</source>
        <translation>恰在此处</translation>
    </message>
    <message>
        <source>within %1 beats</source>
        <translation>%1 拍以内</translation>
    </message>
    <message>
        <source>your marks</source>
        <translation>您的标记</translation>
    </message>
    <message>
        <source>A phrase ends about %1, %2 sure</source>
        <translation>乐句约在%1结束，把握 %2</translation>
    </message>
    <message>
        <source>Dynamics</source>
        <translation>力度</translation>
    </message>
    <message>
        <source>The dots are how loudly it was played; as chosen under View, the lines are what the score&apos;s markings account for, or each voice&apos;s smooth runs, or what other pieces would predict.</source>
        <translation>圆点是实际弹奏的强弱；依“视图”中的选择，线条表示乐谱记号所能解释的部分、各声部的平滑段，或根据其他乐曲作出的预测。</translation>
    </message>
    <message>
        <source>velocity</source>
        <translation>力度值</translation>
    </message>
    <message>
        <source>% of the loudest</source>
        <translation>占最大响度的 %</translation>
    </message>
    <message>
        <source>%1: one phrase, %2 sure</source>
        <translation>%1：一个乐句，把握 %2</translation>
    </message>
    <message>
        <source>crescendo</source>
        <translation>渐强</translation>
    </message>
    <message>
        <source>diminuendo</source>
        <translation>渐弱</translation>
    </message>
    <message>
        <source>fermata</source>
        <translation>延长记号</translation>
    </message>
    <message>
        <source>In the score: %1</source>
        <translation>乐谱中：%1</translation>
    </message>
    <message>
        <source>from the markings</source>
        <translation>根据记号</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>匹配</translation>
    </message>
    <message>
        <source>The two takes have no bars in common.</source>
        <translation>两次演奏没有共同的小节。</translation>
    </message>
    <message>
        <source>%1 has not been analysed.</source>
        <translation>%1 尚未分析。</translation>
    </message>
    <message>
        <source>distance %1</source>
        <translation>距离 %1</translation>
    </message>
    <message>
        <source>%1 over the opening only</source>
        <translation>%1（仅开头部分）</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1，根据%2</translation>
    </message>
    <message>
        <source>%1 above</source>
        <translation>上：%1</translation>
    </message>
    <message>
        <source>%1 below</source>
        <translation>下：%1</translation>
    </message>
    <message>
        <source>%1 shared</source>
        <translation>%1 个共有</translation>
    </message>
    <message>
        <source>%1 unshared</source>
        <translation>%1 个非共有</translation>
    </message>
    <message>
        <source>in both</source>
        <translation>双方都有</translation>
    </message>
    <message>
        <source>only in “%1”</source>
        <translation>仅见于“%1”</translation>
    </message>
    <message>
        <source>A phrase ends about %1, %2; it costs %3 of the distance</source>
        <translation>乐句约在%1结束，%2；在距离中占 %3</translation>
    </message>
    <message>
        <source>%1 wrong</source>
        <translation>%1 个错音</translation>
    </message>
    <message>
        <source>%1 extra</source>
        <translation>%1 个多余音</translation>
    </message>
    <message>
        <source>%1 missed</source>
        <translation>%1 个漏音</translation>
    </message>
    <message>
        <source>%1 not made out</source>
        <translation>%1 个未听清</translation>
    </message>
    <message>
        <source>unsure</source>
        <translation>不确定</translation>
    </message>
    <message>
        <source>Wrong note: %1 in place of %2</source>
        <translation>错音：%2 弹成了 %1</translation>
    </message>
    <message>
        <source>Extra note: %1</source>
        <translation>多余音：%1</translation>
    </message>
    <message>
        <source>Missed note: %1</source>
        <translation>漏音：%1</translation>
    </message>
    <message>
        <source>pitch; from %1, in this performer&apos;s timing</source>
        <translation>音高；取自 %1，按此演奏者的时间</translation>
    </message>
    <message>
        <source>waveform</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>pitch, as heard</source>
        <translation>听出的音高</translation>
    </message>
    <message>
        <source>pitch, as heard; against %1</source>
        <translation>听出的音高；对照 %1</translation>
    </message>
    <message>
        <source>pitch</source>
        <translation>音高</translation>
    </message>
    <message>
        <source>pitch; against %1</source>
        <translation>音高；对照 %1</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>音符</translation>
    </message>
    <message>
        <source>This recording has no notes.</source>
        <translation>此录音没有音符。</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>声音</translation>
    </message>
    <message>
        <source>soft</source>
        <translation>弱</translation>
    </message>
    <message>
        <source>loud</source>
        <translation>强</translation>
    </message>
    <message>
        <source>pedal</source>
        <translation>踏板</translation>
    </message>
    <message>
        <source>The sustain pedal is down.</source>
        <translation>延音踏板已踩下。</translation>
    </message>
    <message>
        <source>%1, velocity %2</source>
        <translation>%1，力度值 %2</translation>
    </message>
    <message>
        <source>100% sure</source>
        <translation>把握 100%</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>乐句</translation>
    </message>
    <message>
        <source>length in bars, from %1</source>
        <translation>长度（小节），根据%1</translation>
    </message>
    <message>
        <source>length in bars at each phrase&apos;s start, from %1</source>
        <translation>各乐句起点处的长度（小节），根据%1</translation>
    </message>
    <message>
        <source>last bar against first, from %1</source>
        <translation>末小节对首小节，根据%1</translation>
    </message>
    <message>
        <source>likely phrase</source>
        <translation>可能的乐句</translation>
    </message>
    <message>
        <source>Predicting…</source>
        <translation>正在预测…</translation>
    </message>
    <message>
        <source>predicted from another piece</source>
        <translation>根据另一首乐曲预测</translation>
    </message>
    <message>
        <source>predicted from %1 other pieces</source>
        <translation>根据其他 %1 首乐曲预测</translation>
    </message>
    <message>
        <source>%1; r = %2</source>
        <translation>%1；r = %2</translation>
    </message>
    <message>
        <source>mean of each beat</source>
        <translation>每拍均值</translation>
    </message>
    <message>
        <source>%1: played at %2, predicted at %3</source>
        <translation>%1：实际 %2，预测 %3</translation>
    </message>
    <message>
        <source>Little that is heard here fits the score, so the alignment is unsure.</source>
        <translation>这里听到的音很少与乐谱相符，因此对齐不确定。</translation>
    </message>
    <message>
        <source>Many notes here differ from the score, so the alignment is unsure.</source>
        <translation>这里有许多音与乐谱不同，因此对齐不确定。</translation>
    </message>
    <message>
        <source>Meant at %1 to %2</source>
        <translation>本意速度为 %1 至 %2</translation>
    </message>
    <message>
        <source>%1. You have set its state.</source>
        <translation>%1。其状态由您指定。</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>The grey line is the tempo as played, and the coloured one is what the player seems to have meant: holding it, slowing, speeding up, or leaning on one note; the strip below is paler where that is less sure.</source>
        <translation>灰线是实际弹奏的速度，彩线是演奏者看来想要的速度：保持、渐慢、渐快，或在某个音上稍作强调；下方色条越浅，把握越小。</translation>
    </message>
    <message>
        <source>beats a minute</source>
        <translation>拍/分</translation>
    </message>
    <message>
        <source>95% band</source>
        <translation>95% 区间带</translation>
    </message>
    <message>
        <source>pause</source>
        <translation>停顿</translation>
    </message>
    <message>
        <source>%1: played at %2, smoothed to %3 (%4)</source>
        <translation>%1：实际 %2，平滑后 %3（%4）</translation>
    </message>
    <message>
        <source>section %1</source>
        <translation>段落 %1</translation>
    </message>
    <message>
        <source>meant: %1</source>
        <translation>本意：%1</translation>
    </message>
    <message>
        <source>meant</source>
        <translation>本意</translation>
    </message>
    <message>
        <source>spline, %1 even knots</source>
        <translation>样条，%1 个均匀节点</translation>
    </message>
    <message>
        <source>spline, knots at phrases</source>
        <translation>样条，乐句节点</translation>
    </message>
    <message>
        <source>likeliest phrases</source>
        <translation>最可能的乐句</translation>
    </message>
    <message>
        <source>velocity, smoothed by voice</source>
        <translation>力度值，按声部平滑</translation>
    </message>
    <message>
        <source>%1 in %2: played at %3, smoothed to %4</source>
        <translation>%1（%2）：实际 %3，平滑后 %4</translation>
    </message>
    <message>
        <source>Own and others</source>
        <translation>本人与他人</translation>
    </message>
    <message>
        <source>For those who recorded a piece more than once, the mean distance to themselves and to the others, from 0 for a piece&apos;s nearest pair to 1 for its farthest; click to see one such pair.</source>
        <translation>对多次录制同一乐曲的钢琴家，显示其与本人及与他人的平均距离，0 为该曲最近的一对，1 为最远的一对；单击可查看其中一对。</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>正在分析…</translation>
    </message>
    <message>
        <source>This needs a performer who recorded one piece twice. Names can be edited under Parameters.</source>
        <translation>这需要有一位演奏者两次录制同一乐曲。可在“参数”中编辑姓名。</translation>
    </message>
    <message>
        <source>to their own</source>
        <translation>与本人</translation>
    </message>
    <message>
        <source>to others</source>
        <translation>与他人</translation>
    </message>
    <message>
        <source>pairs</source>
        <translation>配对</translation>
    </message>
    <message>
        <source>%1: %2 to their own, %3 to others. Pieces: %4</source>
        <translation>%1：与本人 %2，与他人 %3。乐曲数：%4</translation>
    </message>
    <message>
        <source>Mantel test</source>
        <translation>Mantel 检验</translation>
    </message>
    <message>
        <source>Whether performers who are near each other in one piece are so in another; click a piece&apos;s name to compare its recordings.</source>
        <translation>在一首乐曲中彼此接近的演奏者，在另一首中是否也接近；单击曲名可比较其录音。</translation>
    </message>
    <message>
        <source>This needs the recordings of a second piece, by the same performers.</source>
        <translation>这需要同一批演奏者演奏的第二首乐曲的录音。</translation>
    </message>
    <message>
        <source>p &lt; 0.05</source>
        <translation>p &lt; 0.05</translation>
    </message>
    <message>
        <source>r = %1, p = %2</source>
        <translation>r = %1，p = %2</translation>
    </message>
    <message>
        <source>too few to test</source>
        <translation>太少，无法检验</translation>
    </message>
    <message>
        <source>%1 and %2
Performers in both: %3; %4</source>
        <translation>%1 和 %2
两曲共有的演奏者：%3；%4</translation>
    </message>
    <message>
        <source>Beats of the bar</source>
        <translation>小节内各拍</translation>
    </message>
    <message>
        <source>Each strip is one performer&apos;s typical bar in a section, with each beat as wide as it is long; 100 is an even share. Click one to hear that section.</source>
        <translation>每一条是一位演奏者在某段落中的典型小节，拍越长画得越宽；100 表示均分。单击可听该段落。</translation>
    </message>
    <message>
        <source>This needs whole bars of two beats or more.</source>
        <translation>这需要两拍或以上的完整小节。</translation>
    </message>
    <message>
        <source>% of an even beat</source>
        <translation>占均分拍长的 %</translation>
    </message>
    <message>
        <source>short</source>
        <translation>短</translation>
    </message>
    <message>
        <source>long</source>
        <translation>长</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>
%1: %2</source>
        <translation>
%1：%2</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>小节</translation>
    </message>
    <message>
        <source>
%1: %2. Click to hear.</source>
        <translation>
%1：%2。单击试听。</translation>
    </message>
    <message>
        <source>component %1, %2</source>
        <translation>成分 %1，%2</translation>
    </message>
    <message>
        <source>This needs three recordings that differ.</source>
        <translation>这需要三个互不相同的录音。</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>主成分</translation>
    </message>
    <message>
        <source>The two directions in which the fitted parameters differ most, each with its share of their variance; click a point to hear what is most its own.</source>
        <translation>拟合参数差异最大的两个方向，各附其方差占比；单击一个点可听其最有个性之处。</translation>
    </message>
    <message>
        <source>of the standardised parameters</source>
        <translation>基于标准化参数</translation>
    </message>
    <message>
        <source>Loadings</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>How much each parameter counts in the two components; slowing and stress are negative, so a higher value is a milder one.</source>
        <translation>各参数在两个成分中所占的分量；渐慢和强调为负值，因此数值越高，程度越轻。</translation>
    </message>
    <message>
        <source>up to ±%1</source>
        <translation>最大 ±%1</translation>
    </message>
    <message>
        <source>component %1</source>
        <translation>成分 %1</translation>
    </message>
    <message>
        <source>%1: %2 and %3</source>
        <translation>%1：%2 和 %3</translation>
    </message>
    <message>
        <source>%1, evened</source>
        <translation>%1，已拉平</translation>
    </message>
    <message>
        <source>median of %1</source>
        <translation>%1 个的中位数</translation>
    </message>
    <message>
        <source>middle half</source>
        <translation>中间 50%</translation>
    </message>
    <message>
        <source>departs most</source>
        <translation>偏离最大处</translation>
    </message>
    <message>
        <source>B, synthetic</source>
        <translation>B，合成</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Each cell is a pair of recordings, in the same order across as down, and the tree joins the nearest first; click a cell to see how their phrase ends match.</source>
        <translation>每格是一对录音，横纵顺序相同，树状图先连接最近的录音；单击一格可查看两者的句尾如何匹配。</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>按%1</translation>
    </message>
    <message>
        <source>same?</source>
        <translation>相同？</translation>
    </message>
    <message>
        <source>%1 and %2: %3</source>
        <translation>%1 和 %2：%3</translation>
    </message>
    <message>
        <source>
Possibly the same recording</source>
        <translation>
可能是同一录音</translation>
    </message>
    <message>
        <source>Open another recording of this piece to compare it with.</source>
        <translation>请打开此曲的另一个录音以作比较。</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>分布图</translation>
    </message>
    <message>
        <source>Recordings that are alike lie near each other, as far as a flat map can show that, and its directions mean nothing; click a point to hear what is most its own.</source>
        <translation>在平面图所能表现的范围内，相似的录音彼此靠近，图的方向没有含义；单击一个点可听其最有个性之处。</translation>
    </message>
    <message>
        <source>cluster</source>
        <translation>聚类</translation>
    </message>
    <message>
        <source>not played</source>
        <translation>未弹</translation>
    </message>
    <message>
        <source>its time is not known</source>
        <translation>时间未知</translation>
    </message>
    <message>
        <source>an impossible beat in the table</source>
        <translation>表中不合理的拍</translation>
    </message>
    <message>
        <source>%1 beats a minute</source>
        <translation>每分钟 %1 拍</translation>
    </message>
    <message>
        <source>, %1; a phrase ends after it, %2 sure</source>
        <translation>，%1；乐句在其后结束，把握 %2</translation>
    </message>
    <message>
        <source>Each performer</source>
        <translation>各演奏者</translation>
    </message>
    <message>
        <source>A row for each recording, under what they do together; click a name to switch to that performer at the same place, or a row to hear it from there.</source>
        <translation>每个录音一行，上方是全体的共同处理；单击姓名可在同一位置切换到该演奏者，单击某行可从那里听起。</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>impossible</source>
        <translation>不合理</translation>
    </message>
    <message>
        <source>Share of all</source>
        <translation>全体占比</translation>
    </message>
    <message>
        <source>Consensus</source>
        <translation>共识</translation>
    </message>
    <message>
        <source>%1, %2
%3</source>
        <translation>%1，%2
%3</translation>
    </message>
    <message>
        <source>%1 recordings</source>
        <translation>%1 个录音</translation>
    </message>
    <message>
        <source>Side by Side</source>
        <translation>并列</translation>
    </message>
    <message>
        <source>Inside the Bar</source>
        <translation>小节内部</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>Across Pieces</source>
        <translation>跨乐曲</translation>
    </message>
    <message>
        <source>The mean shows where all take time, whatever their overall speed, and each mode one way in which they differ, by one deviation; click to hear a place, or a name to hear that extreme.</source>
        <translation>均值显示大家都在哪里放宽时间，与整体快慢无关；每个模态显示一种差异方式，幅度为一个标准差；单击可听某处，单击姓名可听该极端。</translation>
    </message>
    <message>
        <source>strict time</source>
        <translation>严格节拍</translation>
    </message>
    <message>
        <source>each other</source>
        <translation>彼此</translation>
    </message>
    <message>
        <source>time taken against %1, by splines; up is slower</source>
        <translation>相对于%1的用时，按样条计算；越高越慢</translation>
    </message>
    <message>
        <source>time taken against %1; up is slower</source>
        <translation>相对于%1的用时；越高越慢</translation>
    </message>
    <message>
        <source>Mode %1, %2</source>
        <translation>模态 %1，%2</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>%1
Click to hear where this mode is greatest.</source>
        <translation>%1
单击可听此模态最大之处。</translation>
    </message>
    <message>
        <source>Worm</source>
        <translation>蠕虫图</translation>
    </message>
    <message>
        <source>The performer in view moves right when faster and up when louder, and the worm follows the playing; click the path to hear that place.</source>
        <translation>当前演奏者弹得越快越靠右，越响越靠上，蠕虫随演奏移动；单击轨迹可听该处。</translation>
    </message>
    <message>
        <source>The recording in view is left out.</source>
        <translation>当前录音已被排除。</translation>
    </message>
    <message>
        <source>This needs loudness too: audio, a MIDI take, or a loudness table.</source>
        <translation>这还需要响度：音频、MIDI 演奏或响度表。</translation>
    </message>
    <message>
        <source>tempo, in beats a minute</source>
        <translation>速度（拍/分）</translation>
    </message>
    <message>
        <source>%1: tempo %2, loudness %3</source>
        <translation>%1：速度 %2，响度 %3</translation>
    </message>
    <message>
        <source>%1 assumed</source>
        <translation>假定为 %1</translation>
    </message>
    <message>
        <source>%1, beats estimated</source>
        <translation>%1，拍点为估计值</translation>
    </message>
    <message>
        <source>Tempo and phrasing, drawn by Agogic</source>
        <translation>速度与分句，由 Agogic 绘制</translation>
    </message>
    <message>
        <source>a figure&apos;s name must end in .png, .pdf or .svg.</source>
        <translation>图的名称必须以 .png、.pdf 或 .svg 结尾。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>usually %1 beats a minute</source>
        <translation>通常每分钟 %1 拍</translation>
    </message>
    <message>
        <source>Where to listen</source>
        <translation>该听哪里</translation>
    </message>
    <message>
        <source>Bar by bar</source>
        <translation>逐小节</translation>
    </message>
    <message>
        <source>Nothing stands out in this take.</source>
        <translation>这次演奏没有需要特别指出的地方。</translation>
    </message>
    <message>
        <source>B has only its timing smoothed: other dynamics need a MIDI take.</source>
        <translation>B 只平滑了时间：改变力度需要 MIDI 演奏。</translation>
    </message>
    <message>
        <source>B has only its timing smoothed: to predict, open a take of another piece.</source>
        <translation>B 只平滑了时间：要作预测，请打开另一首乐曲的演奏。</translation>
    </message>
    <message>
        <source>B is only smoothed: this recording cannot take that synthetic timing.</source>
        <translation>B 只作了平滑：此录音无法套用该合成时间。</translation>
    </message>
    <message>
        <source>  Marks. States: %1. Phrases: %2.
</source>
        <translation>  标记。状态：%1。乐句：%2。
</translation>
    </message>
    <message>
        <source>--csv and -o name the same file.</source>
        <translation>--csv 和 -o 指向同一个文件。</translation>
    </message>
    <message>
        <source>it marks states or phrases, and not beats. Open the recording that they belong to first.</source>
        <translation>它标记的是状态或乐句，而不是拍点。请先打开对应的录音。</translation>
    </message>
    <message>
        <source>this kind of file is not read. Save a table as CSV or .xlsx, and a score as MusicXML.</source>
        <translation>无法读取此类文件。请将表格保存为 CSV 或 .xlsx，将乐谱保存为 MusicXML。</translation>
    </message>
    <message>
        <source>the JSON is damaged or cut short (%1). Copy or save it again.</source>
        <translation>JSON 已损坏或不完整（%1）。请重新复制或保存。</translation>
    </message>
    <message>
        <source>it is JSON, but holds no beats or onsets.</source>
        <translation>它是 JSON，但不含拍点或起音。</translation>
    </message>
    <message>
        <source>a label must be “phrase”, or a region named %1.</source>
        <translation>标签必须是“phrase”，或名为 %1 的区域。</translation>
    </message>
    <message>
        <source>it has no layer with any points. Mark the beats as time instants, and save it again.</source>
        <translation>没有任何图层含有点。请将拍点标记为“Time Instants”后重新保存。</translation>
    </message>
    <message>
        <source>%1 MB</source>
        <translation>%1 MB</translation>
    </message>
    <message>
        <source>%1 lines</source>
        <translation>%1 行</translation>
    </message>
    <message>
        <source>%1 cells</source>
        <translation>%1 个单元格</translation>
    </message>
    <message>
        <source>%1 columns</source>
        <translation>%1 列</translation>
    </message>
    <message>
        <source>%1 MIDI events</source>
        <translation>%1 个 MIDI 事件</translation>
    </message>
    <message>
        <source>%1 XML tags and attributes</source>
        <translation>%1 个 XML 标签和属性</translation>
    </message>
    <message>
        <source>%1 levels of nesting</source>
        <translation>%1 层嵌套</translation>
    </message>
    <message>
        <source>%1 bars</source>
        <translation>%1 小节</translation>
    </message>
    <message>
        <source>%1 parts</source>
        <translation>%1 个声部</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 个文件</translation>
    </message>
    <message>
        <source>it holds more than %1, which is past Agogic&apos;s limit. If it is not damaged, split it.</source>
        <translation>其内容多于 %1，超出了 Agogic 的上限。如果并未损坏，请将其拆分。</translation>
    </message>
    <message>
        <source>the XML is damaged or cut short (%1). Copy or save it again.</source>
        <translation>XML 已损坏或不完整（%1）。请重新复制或保存。</translation>
    </message>
    <message>
        <source>the project refers to it, but it cannot be read as music. Open it by itself to see why.</source>
        <translation>项目引用了它，但无法作为音乐读取。请单独打开它以查看原因。</translation>
    </message>
    <message>
        <source>--edit takes double, triple, halve, third, confirm, clear, downbeat=BEATS, move=FROM,TO, add=TIME, delete=TIME, tap=TIME,TIME,... or bar=NUMBER,TIME, not “%1”.</source>
        <translation>--edit 应为 double、triple、halve、third、confirm、clear、downbeat=BEATS、move=FROM,TO、add=TIME、delete=TIME、tap=TIME,TIME,... 或 bar=NUMBER,TIME，而不是“%1”。</translation>
    </message>
    <message>
        <source>Where phrases begin, as bar or bar:beat, to learn the arc priors from; or none. With NAME= in front, only in that recording; otherwise in all. May be repeated.</source>
        <translation>乐句的起点，写作“小节”或“小节:拍”，用于学习弧线先验；或 none。前面加 NAME= 则只用于该录音，否则用于全部录音。可重复使用。</translation>
    </message>
    <message>
        <source>Correct the beats of one recording: double, triple, halve, third, confirm, clear, downbeat=BEATS, move=FROM,TO, add=TIME, delete=TIME, tap=TIME,TIME,... or bar=NUMBER,TIME. May be repeated.</source>
        <translation>校正一个录音的拍点：double、triple、halve、third、confirm、clear、downbeat=BEATS、move=FROM,TO、add=TIME、delete=TIME、tap=TIME,TIME,... 或 bar=NUMBER,TIME。可重复使用。</translation>
    </message>
    <message>
        <source>  The playing marks no phrase ends.
</source>
        <translation>  演奏中没有显出句尾。
</translation>
    </message>
    <message>
        <source>  Phrases and their sub-phrases, from %1:
</source>
        <translation>  乐句及其乐节（根据%1）：
</translation>
    </message>
    <message>
        <source>%1 ends at %2 strength %3, %4 sure
</source>
        <translation>%1 结束于%2 强度 %3，把握 %4
</translation>
    </message>
    <message>
        <source>  Phrase ends, from %1:
</source>
        <translation>  句尾（根据%1）：
</translation>
    </message>
    <message>
        <source>--parameters-of names “%1”, which is none of the recordings.</source>
        <translation>--parameters-of 指定了“%1”，但没有这个录音。</translation>
    </message>
    <message>
        <source>The parameters are those of %1, and were not fitted.</source>
        <translation>参数取自 %1，未经拟合。</translation>
    </message>
    <message>
        <source>Confirmation of the Bars</source>
        <translation>确认小节</translation>
    </message>
    <message>
        <source>Sharing of Phrases</source>
        <translation>共用乐句</translation>
    </message>
    <message>
        <source>What phrases are found in: tempo, loudness or both. The default is both in the window, and tempo for agogic-cli.</source>
        <translation>根据什么找乐句：tempo、loudness 或 both。窗口中默认为 both，agogic-cli 默认为 tempo。</translation>
    </message>
    <message>
        <source>it has no row for “%1”.</source>
        <translation>其中没有“%1”这一行。</translation>
    </message>
    <message>
        <source>A table of the parameters of timing, by performer, to use in place of a fit; or none.</source>
        <translation>按演奏者列出的时间参数表，用来代替拟合；或 none。</translation>
    </message>
    <message>
        <source>Give all recordings this performer&apos;s parameters: from the table, or else as fitted to that recording.</source>
        <translation>让所有录音都使用这位演奏者的参数：取自表格，没有表格则取对该录音的拟合值。</translation>
    </message>
    <message>
        <source>keep (the default) or remove, in the smoothed version, timing that comes again in every bar.</source>
        <translation>在平滑版本中保留（keep，默认）或去除（remove）每小节都重复的时间处理。</translation>
    </message>
    <message>
        <source>Here --parameters-of needs a table, which --parameters names.</source>
        <translation>此处 --parameters-of 需要一个由 --parameters 指定的表格。</translation>
    </message>
    <message>
        <source>&lt;i&gt;given&lt;/i&gt;</source>
        <translation>&lt;i&gt;给定值&lt;/i&gt;</translation>
    </message>
    <message>
        <source>%1 Findings go by time.</source>
        <translation>%1要点按时间给出。</translation>
    </message>
    <message>
        <source>its beats come from a file or a score, so there are no estimated bars to confirm.</source>
        <translation>其拍点来自文件或乐谱，因此没有需要确认的估计小节。</translation>
    </message>
    <message>
        <source>its bars are counted on through a restart, so they cannot be the printed ones. Give it its score.</source>
        <translation>其小节在重弹之后仍连续计数，因此不可能与乐谱上的一致。请提供乐谱。</translation>
    </message>
    <message>
        <source>tempo and loudness</source>
        <translation>速度和响度</translation>
    </message>
    <message>
        <source>The bars are only estimated, so places are given as times in the recording.</source>
        <translation>小节只是估计值，因此位置以录音中的时间给出。</translation>
    </message>
    <message>
        <source>the row names no performer.</source>
        <translation>该行没有写演奏者。</translation>
    </message>
    <message>
        <source>a table of parameters needs a column “%1”.</source>
        <translation>参数表需要“%1”列。</translation>
    </message>
    <message>
        <source>“%1” under “%2” is not a number.</source>
        <translation>“%2”列中的“%1”不是数字。</translation>
    </message>
    <message>
        <source>the mean tempo and both variances must be above 0, and at most 10 million.</source>
        <translation>平均速度和两个方差必须大于 0，且不超过一千万。</translation>
    </message>
    <message>
        <source>the acceleration and the stress must be below 0, and a stress must leave some of the tempo.</source>
        <translation>加速度和强调必须小于 0，且强调之后速度仍须大于 0。</translation>
    </message>
    <message>
        <source>the chances of the moves from one state must be from 0 to 1, and add up to 1 at most.</source>
        <translation>从一个状态出发的各转移概率必须在 0 到 1 之间，且总和不超过 1。</translation>
    </message>
    <message>
        <source>“%1” has a row already.</source>
        <translation>“%1”已经有一行了。</translation>
    </message>
    <message>
        <source>it has no row of parameters.</source>
        <translation>其中没有任何参数行。</translation>
    </message>
    <message>
        <source>An arc may end about %1, %2 sure</source>
        <translation>弧线可能约在%1结束，把握 %2</translation>
    </message>
    <message>
        <source>how sure it is that a phrase or a part of one ends, from %1</source>
        <translation>乐句或其一部分结束的把握，根据%1</translation>
    </message>
    <message>
        <source>Phrase ends that both have are joined, and those that only one has are outlined; a distance of 0 means the same phrasing, and one of 1 that no end is shared; under the published priors, each unshared end adds about 1.</source>
        <translation>双方共有的句尾以线相连，仅一方有的句尾画出轮廓；距离为 0 表示分句相同，为 1 表示没有共有的句尾；在论文先验下，每个非共有的句尾使距离增加约 1。</translation>
    </message>
    <message>
        <source>%1 partly</source>
        <translation>%1 处部分共有</translation>
    </message>
    <message>
        <source>in both, but only faintly in one</source>
        <translation>双方都有，但其中一方很微弱</translation>
    </message>
    <message>
        <source>%1: one sub-phrase, %2 sure</source>
        <translation>%1：一个乐节，把握 %2</translation>
    </message>
    <message>
        <source>%1: one arc, %2 sure</source>
        <translation>%1：一条弧线，把握 %2</translation>
    </message>
    <message>
        <source>A phrase ends about %1: strength %2, %3 sure</source>
        <translation>乐句约在%1结束：强度 %2，把握 %3</translation>
    </message>
    <message>
        <source>A sub-phrase ends about %1: strength %2, %3 sure</source>
        <translation>乐节约在%1结束：强度 %2，把握 %3</translation>
    </message>
    <message>
        <source>An arc ends about %1: strength %2, %3 sure</source>
        <translation>弧线约在%1结束：强度 %2，把握 %3</translation>
    </message>
    <message>
        <source>phrase</source>
        <translation>乐句</translation>
    </message>
    <message>
        <source>sub-phrase</source>
        <translation>乐节</translation>
    </message>
    <message>
        <source>faint</source>
        <translation>微弱</translation>
    </message>
    <message>
        <source>strength</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>Each arch is a phrase or a part of one, higher if it is longer, with a larger dot where the player marks its end more, and a darker band where it is surer; click one to hear it.</source>
        <translation>每条弧线是一个乐句或其一部分，越长越高，句尾越明显圆点越大，越有把握色带越浓；单击可试听。</translation>
    </message>
    <message>
        <source>%1; the playing marks no phrase ends</source>
        <translation>%1；演奏中没有显出句尾</translation>
    </message>
    <message>
        <source>as played, by the beat</source>
        <translation>原样，按拍</translation>
    </message>
    <message>
        <source>as played, by the bar</source>
        <translation>原样，按小节</translation>
    </message>
    <message>
        <source>Nothing stands out, as far as can be told without the score. With it, wrong notes and slighter hesitations would show too.</source>
        <translation>在没有乐谱的情况下，没有发现需要特别指出的地方。有了乐谱，还能看出错音和较轻微的迟疑。</translation>
    </message>
    <message>
        <source>Which recordings are of one piece, and which score each has</source>
        <translation>哪些录音属于同一首乐曲，各自使用哪份乐谱</translation>
    </message>
    <message>
        <source>--%1 names “%2”, which is none of the pieces: %3.</source>
        <translation>--%1 指定的“%2”不是以下任何一首乐曲：%3。</translation>
    </message>
    <message>
        <source>--piece-score names “%1”, which is no score.</source>
        <translation>--piece-score 指定的“%1”不是乐谱。</translation>
    </message>
    <message>
        <source>Put a recording, or all of a file, into the piece of this title, which may be new. May be repeated.</source>
        <translation>将一份录音或整个文件归入此标题的乐曲（可以是新乐曲）。可重复。</translation>
    </message>
    <message>
        <source>Merge the first piece into the second. May be repeated.</source>
        <translation>将第一首乐曲合并到第二首。可重复。</translation>
    </message>
    <message>
        <source>Give a piece a title. May be repeated.</source>
        <translation>为乐曲命名。可重复。</translation>
    </message>
    <message>
        <source>Choose a piece&apos;s score: a file, none, or auto for the one that fits. May be repeated.</source>
        <translation>为乐曲选择乐谱：一个文件、none，或 auto（自动选择吻合的）。可重复。</translation>
    </message>
    <message>
        <source>--%1 takes two names with “=” between them, not “%2”.</source>
        <translation>--%1 需要用“=”连接的两个名称，而不是“%2”。</translation>
    </message>
    <message>
        <source>--%1 names “%2”, which is none of the recordings.</source>
        <translation>--%1 指定的“%2”不是任何一份录音。</translation>
    </message>
    <message>
        <source>%1, with no score</source>
        <translation>%1，无乐谱</translation>
    </message>
    <message>
        <source>%1, with the score %2</source>
        <translation>%1，乐谱为 %2</translation>
    </message>
    <message>
        <source>another program has saved it meanwhile, so it was left as it is. Run the command again.</source>
        <translation>另一个程序在此期间保存了它，因此未作改动。请重新运行命令。</translation>
    </message>
    <message>
        <source>Where to keep the results for audio, or none. By default, the window, save and projects use your cache folder.</source>
        <translation>音频分析结果的存放位置，或 none。默认情况下，窗口、save 和项目使用您的缓存文件夹。</translation>
    </message>
    <message>
        <source>Merging of Pieces</source>
        <translation>合并乐曲</translation>
    </message>
    <message>
        <source>Splitting of a Piece</source>
        <translation>拆分乐曲</translation>
    </message>
    <message>
        <source>it has not been analysed.</source>
        <translation>尚未分析。</translation>
    </message>
    <message>
        <source>several movements have a bar %1. Put the movement&apos;s number first, as in %2/%1. It has these: %3.</source>
        <translation>多个乐章都有第 %1 小节。请先写乐章号，例如 %2/%1。现有乐章：%3。</translation>
    </message>
    <message>
        <source>  Movements: %1.
</source>
        <translation>  乐章：%1。
</translation>
    </message>
    <message>
        <source>  Files joined end to end: %1.
</source>
        <translation>  首尾拼接的文件数：%1。
</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation>%1 已存在。要替换吗？</translation>
    </message>
    <message>
        <source>the times are usually %1 apart, which does not fit music. Give them in seconds, in milliseconds under the heading “ms”, or under a heading such as “samples at 48000 Hz”.</source>
        <translation>时间间隔通常为 %1，不像音乐。请以秒为单位给出，或在“ms”标题下用毫秒，或使用“samples at 48000 Hz”这样的标题。</translation>
    </message>
    <message>
        <source>the music heard in it is not that of the score %1.</source>
        <translation>其中听到的音乐与乐谱 %1 不符。</translation>
    </message>
    <message>
        <source>its notes are not those of the score %1.</source>
        <translation>其音符与乐谱 %1 不符。</translation>
    </message>
    <message>
        <source>It was searched from start to end, in every key and with either hand an octave off.</source>
        <translation>已从头到尾查找，试过所有调，也试过任一只手差一个八度。</translation>
    </message>
    <message>
        <source>No passage fits.</source>
        <translation>没有相符的段落。</translation>
    </message>
    <message>
        <source>At best, %3 notes from %1 to %2 fit %4.</source>
        <translation>最多只有从 %1 到 %2 的 %3 个音与 %4 相符。</translation>
    </message>
    <message>
        <source>At best, %3 notes from %1 to %2 fit %4 in another key.</source>
        <translation>最多只有从 %1 到 %2 的 %3 个音在另一个调上与 %4 相符。</translation>
    </message>
    <message>
        <source>Is it the right piece?</source>
        <translation>是这首曲子吗？</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <comment>a title and a time</comment>
        <translation>%1，从 %2 起</translation>
    </message>
    <message>
        <source>--against takes one of %1, or the file or name of one other take, not “%2”.</source>
        <translation>--against 应为 %1 之一，或另一次演奏的文件或名称，而不是“%2”。</translation>
    </message>
    <message>
        <source>Two takes are heard as they were played, so leave out --version and --smoothing.</source>
        <translation>两次演奏都按原样播放，请去掉 --version 和 --smoothing。</translation>
    </message>
    <message>
        <source>listen needs one take besides that of --against, and there are %1.</source>
        <translation>除 --against 指定的以外，listen 只需要一次演奏，但现在有 %1 次。</translation>
    </message>
    <message>
        <source>The engraved score with the playing drawn on it, as PDF, SVG or PNG</source>
        <translation>标有演奏情况的乐谱，输出为 PDF、SVG 或 PNG</translation>
    </message>
    <message>
        <source>Which bars of a practice session got the time, and how they came on; with -o, its map</source>
        <translation>一次练习的时间花在哪些小节、进展如何；加 -o 则生成练习图</translation>
    </message>
    <message>
        <source>Write a blind test of two versions or takes: sounds, an answer sheet and its key</source>
        <translation>生成两个版本或两次演奏的盲听测试：声音、答题表和答案</translation>
    </message>
    <message>
        <source>  %1 score. Measures written: %2. With repeats: %3, and %4 notes.
</source>
        <translation>  %1 乐谱。记谱小节数：%2。含反复：%3 小节，%4 个音符。
</translation>
    </message>
    <message>
        <source>--target-tempo takes a number from %1 to %2, not “%3”.</source>
        <translation>--target-tempo 应为 %1 到 %2 之间的数，而不是“%3”。</translation>
    </message>
    <message>
        <source>Put the finding of this rank on the list, however slight. May be repeated.</source>
        <translation>把此序号的要点列入列表，无论多轻微。可重复使用。</translation>
    </message>
    <message>
        <source>Say how to practise the finding of this rank, or with no words leave that out. May be repeated.</source>
        <translation>说明此序号的要点该怎么练；留空则不显示。可重复使用。</translation>
    </message>
    <message>
        <source>The points that come first: findings by rank, and comments as c1, c2 in order of place.</source>
        <translation>排在最前的各点：要点用序号，批注按位置先后用 c1、c2。</translation>
    </message>
    <message>
        <source>The tempo to aim for, in beats a minute.</source>
        <translation>目标速度，单位为拍/分。</translation>
    </message>
    <message>
        <source>For listen: what --version is heard against: original (the default), smoothed, metronomic, dynamics or both. Or the file or name of another take of the piece.</source>
        <translation>用于 listen：与 --version 对比的对象：original（默认）、smoothed、metronomic、dynamics 或 both。也可以是本曲另一次演奏的文件或名称。</translation>
    </message>
    <message>
        <source>it has no comment %1.</source>
        <translation>没有第 %1 条批注。</translation>
    </message>
    <message>
        <source>name the one recording to set it against, with --reference.</source>
        <translation>请用 --reference 指定一个用来对比的录音。</translation>
    </message>
    <message>
        <source>its notes cannot be coloured so. %1</source>
        <translation>其音符不能这样着色。%1</translation>
    </message>
    <message>
        <source>score shows one recording, and there are %1. Choose one with --performer.</source>
        <translation>score 只显示一个录音，但现在有 %1 个。请用 --performer 选择一个。</translation>
    </message>
    <message>
        <source>none of its score&apos;s bars was played.</source>
        <translation>其乐谱中没有任何小节被弹到。</translation>
    </message>
    <message>
        <source>Pages: %1. Notes drawn: %2. Linked to the analysis: %3.</source>
        <translation>页数：%1。绘出的音符：%2。与分析关联的：%3。</translation>
    </message>
    <message>
        <source>What the colour of the notes on the score says: %1.</source>
        <translation>乐谱上音符颜色的含义：%1。</translation>
    </message>
    <message>
        <source>What to leave off the score, of findings, phrases, pedal and curves.</source>
        <translation>乐谱上不显示的内容，可选 findings、phrases、pedal 和 curves。</translation>
    </message>
    <message>
        <source>Which time through a repeated or retried bar the score shows: a number, or last.</source>
        <translation>乐谱显示反复或重弹小节的第几遍：数字或 last。</translation>
    </message>
    <message>
        <source>--hide takes findings, phrases, pedal and curves, not “%1”.</source>
        <translation>--hide 应为 findings、phrases、pedal 和 curves，而不是“%1”。</translation>
    </message>
    <message>
        <source>--time takes a number from 1 up, or last, not “%1”.</source>
        <translation>--time 应为不小于 1 的数或 last，而不是“%1”。</translation>
    </message>
    <message>
        <source>A score (MusicXML, MEI, Humdrum kern, MuseScore or MIDI), or another take, to align takes to. It gives a table of onsets its notes.</source>
        <translation>用来对齐演奏的乐谱（MusicXML、MEI、Humdrum kern、MuseScore 或 MIDI）或另一次演奏。它也为起音表提供音符。</translation>
    </message>
    <message>
        <source>analysis, lesson, practice, progress, listen, compare, or one of its sheets: %1.</source>
        <translation>analysis、lesson、practice、progress、listen、compare，或其中一个标签页：%1。</translation>
    </message>
    <message>
        <source>to predict its dynamics, a MIDI take of another piece is needed to learn from, best with its MusicXML, MEI or kern score.</source>
        <translation>要预测其力度，需要另一首乐曲的 MIDI 演奏供学习，最好带有 MusicXML、MEI 或 kern 乐谱。</translation>
    </message>
    <message>
        <source>to predict its dynamics, audio of another piece is needed to learn from, with its MusicXML, MEI or kern score.</source>
        <translation>要预测其力度，需要另一首乐曲的音频及其 MusicXML、MEI 或 kern 乐谱供学习。</translation>
    </message>
    <message>
        <source>This recording has no score. Open the piece as MusicXML, MEI or kern to see it on the page.</source>
        <translation>此录音没有乐谱。请打开本曲的 MusicXML、MEI 或 kern 文件，即可在谱面上查看。</translation>
    </message>
    <message>
        <source>%1 holds notes but no notation, so there is no page to show. Open the piece as MusicXML, MEI or kern.</source>
        <translation>%1 只有音符而没有记谱，因此没有谱面可显示。请打开本曲的 MusicXML、MEI 或 kern 文件。</translation>
    </message>
    <message>
        <source>it is a table, and a score must be MusicXML, MEI, Humdrum kern, MIDI or a recording.</source>
        <translation>它是表格，而乐谱必须是 MusicXML、MEI、Humdrum kern、MIDI 或录音。</translation>
    </message>
    <message>
        <source>The engraver cannot read this score.</source>
        <translation>制谱程序无法读取此乐谱。</translation>
    </message>
    <message>
        <source>The engraver took too long over this score, and was stopped.</source>
        <translation>制谱程序处理此乐谱耗时过长，已被终止。</translation>
    </message>
    <message>
        <source>Verovio, which engraves scores, is not in %1. Install Agogic again, or build it with npm installed.</source>
        <translation>%1 中没有用于制谱的 Verovio。请重新安装 Agogic，或在装有 npm 的情况下构建。</translation>
    </message>
    <message>
        <source>Engraving a score needs Node.js, which is not installed. On Debian its package is nodejs.</source>
        <translation>制谱需要 Node.js，但尚未安装。在 Debian 上其软件包是 nodejs。</translation>
    </message>
    <message>
        <source>The engraver, %1, could not be started.</source>
        <translation>无法启动制谱程序 %1。</translation>
    </message>
    <message>
        <source>The engraver stopped before it had finished this score.</source>
        <translation>制谱程序在完成此乐谱前停止了。</translation>
    </message>
    <message>
        <source>The engraver gave an answer that makes no sense.</source>
        <translation>制谱程序给出了无法理解的结果。</translation>
    </message>
    <message>
        <source>This score has no bars to engrave.</source>
        <translation>此乐谱没有可排版的小节。</translation>
    </message>
    <message>
        <source>Attempt %1, at %2</source>
        <translation>第 %1 遍，%2 处</translation>
    </message>
    <message>
        <source>1 slip</source>
        <translation>1 个失误</translation>
    </message>
    <message>
        <source>%1 slips</source>
        <translation>%1 个失误</translation>
    </message>
    <message>
        <source>1 stop</source>
        <translation>1 次停顿</translation>
    </message>
    <message>
        <source>%1 stops</source>
        <translation>%1 次停顿</translation>
    </message>
    <message>
        <source>Passage</source>
        <translation>段落</translation>
    </message>
    <message>
        <source>Time</source>
        <comment>spent</comment>
        <translation>用时</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>遍数</translation>
    </message>
    <message>
        <source>Hands separate</source>
        <translation>分手</translation>
    </message>
    <message>
        <source>Beats a minute</source>
        <translation>拍/分</translation>
    </message>
    <message>
        <source>By the end</source>
        <translation>到最后</translation>
    </message>
    <message>
        <source>better</source>
        <translation>有进步</translation>
    </message>
    <message>
        <source>much the same</source>
        <translation>差不多</translation>
    </message>
    <message>
        <source>partly better</source>
        <translation>部分进步</translation>
    </message>
    <message>
        <source>worse</source>
        <translation>退步</translation>
    </message>
    <message>
        <source>it is neither audio, a MIDI file, a score in MusicXML, MEI or Humdrum kern, a match file nor a table of onsets.</source>
        <translation>它不是音频、MIDI 文件、MusicXML、MEI 或 Humdrum kern 乐谱、match 文件或起音表。</translation>
    </message>
    <message>
        <source>%1 Agogic needs the notes themselves, as MusicXML, MEI or Humdrum kern. Get such a file from the publisher, export it from a notation program, or make it with a program for optical music recognition, such as Audiveris.</source>
        <translation>%1Agogic 需要音符本身，即 MusicXML、MEI 或 Humdrum kern 文件。可向出版商索取、从制谱软件导出，或用 Audiveris 等光学乐谱识别软件生成。</translation>
    </message>
    <message>
        <source>it is a picture, such as a photograph or a scan.</source>
        <translation>它是图片，例如照片或扫描件。</translation>
    </message>
    <message>
        <source>it is a PDF, which holds only a picture of a score.</source>
        <translation>它是 PDF，其中只有乐谱的图像。</translation>
    </message>
    <message>
        <source>it is a file of %1, which only that program reads. Export it there as MusicXML, and open that file instead.</source>
        <translation>它是 %1 的文件，只有该软件能读取。请在其中导出为 MusicXML，再打开导出的文件。</translation>
    </message>
    <message>
        <source>it is a LilyPond file, which is not read. Have LilyPond write a MIDI file, with a \midi block, and open that as the score, or convert the file to MusicXML.</source>
        <translation>它是 LilyPond 文件，无法读取。请用 \midi 块让 LilyPond 写出 MIDI 文件并将其作为乐谱打开，或把文件转换为 MusicXML。</translation>
    </message>
    <message>
        <source>it is in ABC notation, which is not read. Convert it to MusicXML, with abc2xml or EasyABC for example.</source>
        <translation>它使用 ABC 记谱法，无法读取。请用 abc2xml 或 EasyABC 等工具转换为 MusicXML。</translation>
    </message>
    <message>
        <source>this Humdrum file has no **kern spine, and so no notes that can be read.</source>
        <translation>此 Humdrum 文件没有 **kern 列，因此没有可读取的音符。</translation>
    </message>
    <message>
        <source>the number of fields is %1, but that of the spines is %2. Fields are separated by tabs.</source>
        <translation>字段数为 %1，而声部列数为 %2。字段应以制表符分隔。</translation>
    </message>
    <message>
        <source>this chord is impossible.</source>
        <translation>这个和弦不可能存在。</translation>
    </message>
    <message>
        <source>this element is a copy of itself.</source>
        <translation>此元素是它自身的副本。</translation>
    </message>
    <message>
        <source>this element is a copy of one that is not in the file.</source>
        <translation>此元素所复制的元素不在文件中。</translation>
    </message>
    <message>
        <source>this MEI file has no measures. Only common music notation is read.</source>
        <translation>此 MEI 文件没有小节。只能读取通用记谱法。</translation>
    </message>
    <message>
        <source>In MuseScore, choose File, Export, MusicXML, and open that file instead.</source>
        <translation>请在 MuseScore 中选择“文件”“导出”“MusicXML”，再打开导出的文件。</translation>
    </message>
    <message>
        <source>a MuseScore file is opened through MuseScore, which is not installed here. %1</source>
        <translation>MuseScore 文件要通过 MuseScore 打开，但本机未安装。%1</translation>
    </message>
    <message>
        <source>there is no temporary folder in which MuseScore could convert it. %1</source>
        <translation>没有可供 MuseScore 转换用的临时文件夹。%1</translation>
    </message>
    <message>
        <source>MuseScore took too long to convert it, and was stopped. %1</source>
        <translation>MuseScore 转换耗时过长，已被终止。%1</translation>
    </message>
    <message>
        <source>the installed MuseScore could not convert it. It may be damaged, or from a later MuseScore. %1</source>
        <translation>已安装的 MuseScore 无法转换它。文件可能已损坏，或来自更新的 MuseScore。%1</translation>
    </message>
    <message>
        <source>It was searched from start to end, in every key.</source>
        <translation>已从头到尾、在所有调上查找过。</translation>
    </message>
    <message>
        <source>“%1” can be told from “%2”: %3 of %4 answers were right, more than guessing would give.</source>
        <translation>“%1”与“%2”听得出区别：%4 个回答中有 %3 个正确，多于猜测所能达到的。</translation>
    </message>
    <message>
        <source>The answers do not show that “%1” can be told from “%2”: %3 of %4 were right, which guessing could give.</source>
        <translation>这些回答不能说明“%1”与“%2”听得出区别：%4 个中有 %3 个正确，靠猜也可能如此。</translation>
    </message>
    <message>
        <source>“%1” and “%2” were found about the same every time.</source>
        <translation>“%1”和“%2”每次都被认为差不多。</translation>
    </message>
    <message>
        <source>There are too few answers yet to say anything of “%1” against “%2”.</source>
        <translation>回答还太少，无法比较“%1”和“%2”。</translation>
    </message>
    <message>
        <source>“%1” was preferred to “%2”, by %3 answers to %4, which is more than chance would give.</source>
        <translation>“%1”比“%2”更受喜欢，回答为 %3 比 %4，超出了偶然的范围。</translation>
    </message>
    <message>
        <source>There is no clear preference between “%1” and “%2”: the answers went %3 to %4, which chance could give.</source>
        <translation>“%1”和“%2”之间没有明显偏好：回答为 %3 比 %4，可能出于偶然。</translation>
    </message>
    <message>
        <source>it and %1 do not both play this in one go: %2. Choose another excerpt.</source>
        <translation>它和 %1 并非都连贯地弹了这一段：%2。请另选片段。</translation>
    </message>
    <message>
        <source>no passage was found that both takes play in one go. Choose an excerpt.</source>
        <translation>没有找到两次演奏都连贯弹完的段落。请选择一个片段。</translation>
    </message>
    <message>
        <source>The higher the line, the faster the playing. The numbers are those of the findings and comments.</source>
        <translation>线越高，弹得越快。数字是要点和批注的编号。</translation>
    </message>
    <message>
        <source>%1 beats a minute, %2</source>
        <translation>每分钟 %1 拍，%2</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>响度</translation>
    </message>
    <message>
        <source>The higher the shape, the louder the playing.</source>
        <translation>图形越高，弹得越响。</translation>
    </message>
    <message>
        <source>This recording has no loudness.</source>
        <translation>此录音没有响度信息。</translation>
    </message>
    <message>
        <source>This needs a take, and a MusicXML, MEI or kern score with dynamic markings.</source>
        <translation>这需要一次演奏，以及带力度记号的 MusicXML、MEI 或 kern 乐谱。</translation>
    </message>
    <message>
        <source>pitch; zoom in, or press Z, for the notation</source>
        <translation>音高；放大或按 Z 可看谱面</translation>
    </message>
    <message>
        <source>pitch; against %1, which has no notation</source>
        <translation>音高；对照 %1，它没有记谱</translation>
    </message>
    <message>
        <source>To predict these dynamics, also open a take of another piece, with its MusicXML, MEI or kern score.</source>
        <translation>要预测这里的力度，请再打开另一首乐曲的演奏及其 MusicXML、MEI 或 kern 乐谱。</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>练习</translation>
    </message>
    <message>
        <source>Never played: %1</source>
        <translation>从未弹到：%1</translation>
    </message>
    <message>
        <source>Time by bar</source>
        <translation>各小节用时</translation>
    </message>
    <message>
        <source>Try this: %1</source>
        <translation>练法：%1</translation>
    </message>
    <message>
        <source>The score could not be drawn. %1</source>
        <translation>无法绘制乐谱。%1</translation>
    </message>
    <message>
        <source>only the part that was played</source>
        <translation>仅含弹过的部分</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>pages</comment>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>None of the findings was kept.</source>
        <translation>没有保留任何要点。</translation>
    </message>
    <message>
        <source>The score in the order played. Click a note to play from there, and drag over bars to loop them.</source>
        <translation>按演奏顺序排列的乐谱。点击音符从该处播放，拖过小节则循环播放。</translation>
    </message>
    <message>
        <source>early</source>
        <translation>偏早</translation>
    </message>
    <message>
        <source>in time</source>
        <translation>准时</translation>
    </message>
    <message>
        <source>late</source>
        <translation>偏晚</translation>
    </message>
    <message>
        <source>softest</source>
        <translation>最轻</translation>
    </message>
    <message>
        <source>softer</source>
        <translation>较轻</translation>
    </message>
    <message>
        <source>usual</source>
        <translation>通常</translation>
    </message>
    <message>
        <source>louder</source>
        <translation>较响</translation>
    </message>
    <message>
        <source>loudest</source>
        <translation>最响</translation>
    </message>
    <message>
        <source>detached</source>
        <translation>断开</translation>
    </message>
    <message>
        <source>full length</source>
        <translation>弹足时值</translation>
    </message>
    <message>
        <source>held over</source>
        <translation>超出时值</translation>
    </message>
    <message>
        <source>right</source>
        <comment>a note</comment>
        <translation>正确</translation>
    </message>
    <message>
        <source>wrong, with the note played</source>
        <translation>错音，附实际弹的音</translation>
    </message>
    <message>
        <source>missed</source>
        <translation>漏音</translation>
    </message>
    <message>
        <source>extra</source>
        <translation>多余</translation>
    </message>
    <message>
        <source>much slower</source>
        <translation>慢得多</translation>
    </message>
    <message>
        <source>slower</source>
        <translation>较慢</translation>
    </message>
    <message>
        <source>alike</source>
        <translation>相近</translation>
    </message>
    <message>
        <source>faster</source>
        <translation>较快</translation>
    </message>
    <message>
        <source>much faster</source>
        <translation>快得多</translation>
    </message>
    <message>
        <source>much softer</source>
        <translation>轻得多</translation>
    </message>
    <message>
        <source>much louder</source>
        <translation>响得多</translation>
    </message>
    <message>
        <source>agree most</source>
        <translation>最一致</translation>
    </message>
    <message>
        <source>differ most</source>
        <translation>差别最大</translation>
    </message>
    <message>
        <source>That needs a second recording with the same score.</source>
        <translation>这需要使用同一乐谱的另一个录音。</translation>
    </message>
    <message>
        <source>That needs the loudness of both recordings.</source>
        <translation>这需要两个录音的响度。</translation>
    </message>
    <message>
        <source>No colour</source>
        <translation>不着色</translation>
    </message>
    <message>
        <source>Early or late</source>
        <translation>早或晚</translation>
    </message>
    <message>
        <source>How long held</source>
        <translation>按键时长</translation>
    </message>
    <message>
        <source>Right and wrong</source>
        <translation>对与错</translation>
    </message>
    <message>
        <source>Faster or slower than the other</source>
        <translation>比另一个快或慢</translation>
    </message>
    <message>
        <source>Louder or softer than the other</source>
        <translation>比另一个响或轻</translation>
    </message>
    <message>
        <source>Where performers agree</source>
        <translation>演奏者一致之处</translation>
    </message>
    <message>
        <source>This recording does not tell which notes were played.</source>
        <translation>此录音无法给出弹了哪些音。</translation>
    </message>
    <message>
        <source>That needs three or more recordings of the piece.</source>
        <translation>这需要本曲的三个或更多录音。</translation>
    </message>
    <message>
        <source>Against %1</source>
        <translation>对照 %1</translation>
    </message>
    <message>
        <source>The tempo of %1 performers</source>
        <translation>%1 位演奏者的速度</translation>
    </message>
    <message>
        <source>Not played</source>
        <translation>未弹</translation>
    </message>
    <message>
        <source>Tied over</source>
        <translation>延音</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>漏弹</translation>
    </message>
    <message>
        <source>Not made out in the sound</source>
        <translation>未能从声音中辨出</translation>
    </message>
    <message>
        <source>Played as %1</source>
        <translation>弹成了 %1</translation>
    </message>
    <message>
        <source>At %1 s</source>
        <translation>%1 秒处</translation>
    </message>
    <message>
        <source>%1 ms late</source>
        <translation>晚 %1 毫秒</translation>
    </message>
    <message>
        <source>%1 ms early</source>
        <translation>早 %1 毫秒</translation>
    </message>
    <message>
        <source>Velocity %1</source>
        <translation>力度值 %1</translation>
    </message>
    <message>
        <source>Held for %1 s, %2 of its length</source>
        <translation>按了 %1 秒，为其时值的 %2</translation>
    </message>
    <message>
        <source>This bar is %1 faster than in %2</source>
        <translation>这一小节比 %2 快 %1</translation>
    </message>
    <message>
        <source>This bar is %1 slower than in %2</source>
        <translation>这一小节比 %2 慢 %1</translation>
    </message>
    <message>
        <source>%1, bar %2, beat %3</source>
        <translation>%1，第 %2 小节第 %3 拍</translation>
    </message>
    <message>
        <source>tempo of %1</source>
        <translation>%1 的速度</translation>
    </message>
    <message>
        <source>the middle half of all, at this speed</source>
        <translation>全部录音的中间一半（按此速度）</translation>
    </message>
    <message>
        <source>time %1 of %2</source>
        <translation>第 %1 遍，共 %2 遍</translation>
    </message>
    <message>
        <source>These bars were played %1 times. Click an arrow to see another time, or press , or . at the playhead.</source>
        <translation>这些小节弹了 %1 遍。点击箭头可看另一遍，也可在播放位置按 , 或 . 键。</translation>
    </message>
    <message>
        <source>Breaks off %1×</source>
        <translation>中断 %1 次</translation>
    </message>
    <message>
        <source>About %1 of the performers end a phrase here.</source>
        <translation>约 %1 的演奏者在这里结束乐句。</translation>
    </message>
    <message>
        <source>share who end a phrase</source>
        <translation>在此收句的比例</translation>
    </message>
    <message>
        <source>phrase, heavier if surer</source>
        <translation>乐句，越确定线越粗</translation>
    </message>
    <message>
        <source>[1] the table&apos;s bar numbers, which the findings use</source>
        <translation>[1] 表格的小节号，要点使用这套编号</translation>
    </message>
    <message>
        <source>Where the live follower puts the player at each note, knowing only the notes so far</source>
        <translation>实时跟谱仅凭已弹的音，把每个音定位在何处</translation>
    </message>
    <message>
        <source>A teacher&apos;s students, with their pieces and takes</source>
        <translation>教师的学生及其乐曲和演奏</translation>
    </message>
    <message>
        <source>Notes placed as they came: %1 of %2.</source>
        <translation>即时定位的音：%2 个中的 %1 个。</translation>
    </message>
    <message>
        <source>At %1 the player is found in bar %2.</source>
        <translation>%1 时，在第 %2 小节找到演奏位置。</translation>
    </message>
    <message>
        <source>only a MIDI take or an audio recording can be followed.</source>
        <translation>只能跟随 MIDI 演奏或音频录音。</translation>
    </message>
    <message>
        <source>it has no written score to follow. Give one with --score.</source>
        <translation>没有可供跟随的乐谱。请用 --score 指定。</translation>
    </message>
    <message>
        <source>A file of sound, to head the report as a web page. Or none, to remove it.</source>
        <translation>放在网页报告开头的声音文件。用 none 则将其移除。</translation>
    </message>
    <message>
        <source>The takes are one student&apos;s weeks. Review and comment on only the latest, with the assignments and the progress from those before it.</source>
        <translation>这些演奏是一名学生各周的记录。只点评和批注最新的一次，并附上此前的作业和进展。</translation>
    </message>
    <message>
        <source>For progress: the name that heads the summary for a parent.</source>
        <translation>用于 progress：给家长的总结开头所写的姓名。</translation>
    </message>
    <message>
        <source>For review, progress and score: a4 or letter. The default is your country&apos;s.</source>
        <translation>用于 review、progress 和 score：a4 或 letter。默认采用所在国家的纸张。</translation>
    </message>
    <message>
        <source>Give one of these: %1.</source>
        <translation>请给出其中之一：%1。</translation>
    </message>
    <message>
        <source>Add --yes to go ahead.</source>
        <translation>加上 --yes 以继续。</translation>
    </message>
    <message>
        <source>This student has no takes yet.</source>
        <translation>这名学生还没有演奏记录。</translation>
    </message>
    <message>
        <source>The inbox is empty.</source>
        <translation>收件箱是空的。</translation>
    </message>
    <message>
        <source>No take was found.</source>
        <translation>没有找到演奏。</translation>
    </message>
    <message>
        <source>--%1 may be given only once.</source>
        <translation>--%1 只能给出一次。</translation>
    </message>
    <message>
        <source>This deletes %1 for good, with all takes and comments. Takes: %2.</source>
        <translation>这将永久删除 %1 及其全部演奏和批注。演奏数：%2。</translation>
    </message>
    <message>
        <source>This deletes the score and the model takes of “%1” for good. The students&apos; takes of it go to the inbox.</source>
        <translation>这将永久删除“%1”的乐谱和示范演奏。学生对该曲的演奏会移到收件箱。</translation>
    </message>
    <message>
        <source>This deletes takes and their comments for good. Takes: %1.</source>
        <translation>这将永久删除演奏及其批注。演奏数：%1。</translation>
    </message>
    <message>
        <source>Deleted. Takes that went with it: %1.</source>
        <translation>已删除。一并删除的演奏数：%1。</translation>
    </message>
    <message>
        <source>there is no library here yet.</source>
        <translation>这里还没有资料库。</translation>
    </message>
    <message>
        <source>The backup takes the place of all that the library holds now.</source>
        <translation>备份将取代资料库现有的全部内容。</translation>
    </message>
    <message>
        <source>The students and pieces, or one student&apos;s takes</source>
        <translation>学生和乐曲，或一名学生的演奏</translation>
    </message>
    <message>
        <source>Add students, so that their files are known by name</source>
        <translation>添加学生，以便按姓名识别其文件</translation>
    </message>
    <message>
        <source>File scores, takes and folders</source>
        <translation>归档乐谱、演奏和文件夹</translation>
    </message>
    <message>
        <source>The takes whose student or piece is unsure</source>
        <translation>学生或乐曲不确定的演奏</translation>
    </message>
    <message>
        <source>Say whose takes are, of which piece, or of which day</source>
        <translation>指定演奏属于谁、哪首乐曲或哪一天</translation>
    </message>
    <message>
        <source>Find takes by name, piece, date and comment</source>
        <translation>按姓名、乐曲、日期和批注查找演奏</translation>
    </message>
    <message>
        <source>Review the latest take, with any option of review. Comments are kept</source>
        <translation>点评最新的演奏，可用 review 的任何选项。批注会被保存</translation>
    </message>
    <message>
        <source>The takes over the weeks, with any option of progress</source>
        <translation>各周的演奏，可用 progress 的任何选项</translation>
    </message>
    <message>
        <source>Rename a student or a piece</source>
        <translation>重命名学生或乐曲</translation>
    </message>
    <message>
        <source>Write a project for each of a student&apos;s pieces</source>
        <translation>为学生的每首乐曲写出一个项目</translation>
    </message>
    <message>
        <source>Write the whole library as one file</source>
        <translation>把整个资料库写成一个文件</translation>
    </message>
    <message>
        <source>Put a backup in the library&apos;s place</source>
        <translation>用备份取代资料库</translation>
    </message>
    <message>
        <source>Delete for good</source>
        <translation>永久删除</translation>
    </message>
    <message>
        <source>Keeps a teacher&apos;s students, their pieces and their takes.</source>
        <translation>保存教师的学生、他们的乐曲和演奏。</translation>
    </message>
    <message>
        <source>One of the verbs below.</source>
        <translation>下列动词之一。</translation>
    </message>
    <message>
        <source>The library&apos;s folder, in place of your usual one.</source>
        <translation>资料库的文件夹，用来代替默认的那个。</translation>
    </message>
    <message>
        <source>A student&apos;s whole name. For add and assign, a new one is added.</source>
        <translation>学生的全名。用于 add 和 assign 时，新学生会被添加。</translation>
    </message>
    <message>
        <source>A piece&apos;s whole title. For add and assign, a new one is added.</source>
        <translation>乐曲的完整标题。用于 add 和 assign 时，新乐曲会被添加。</translation>
    </message>
    <message>
        <source>The takes are the teacher&apos;s, and serve all students as the reference.</source>
        <translation>这些是教师的演奏，作为所有学生的参照。</translation>
    </message>
    <message>
        <source>A take&apos;s id, or the start of it.</source>
        <translation>演奏的标识，或其开头部分。</translation>
    </message>
    <message>
        <source>For delete and restore: go ahead, though it cannot be undone.</source>
        <translation>用于 delete 和 restore：即使无法撤销也继续。</translation>
    </message>
    <message>
        <source>For export: the folder.</source>
        <translation>用于 export：文件夹。</translation>
    </message>
    <message>
        <source>For add: exit with 1 if any file was not filed.</source>
        <translation>用于 add：只要有文件未归档，就以 1 退出。</translation>
    </message>
    <message>
        <source>“%1” takes %2.</source>
        <translation>“%1”需要 %2。</translation>
    </message>
    <message>
        <source>%1 has no take of such a piece.</source>
        <translation>%1 没有这首乐曲的演奏。</translation>
    </message>
    <message>
        <source>Follow “library” with one of these: %1.</source>
        <translation>请在“library”之后给出其中之一：%1。</translation>
    </message>
    <message>
        <source>“%1” takes no file or name.</source>
        <translation>“%1”不接受文件或名称。</translation>
    </message>
    <message>
        <source>give the name in full: %1.</source>
        <translation>请给出完整名称：%1。</translation>
    </message>
    <message>
        <source>the library has no such student.</source>
        <translation>资料库中没有这名学生。</translation>
    </message>
    <message>
        <source>the library has no such piece.</source>
        <translation>资料库中没有这首乐曲。</translation>
    </message>
    <message>
        <source>the library has no take with this id.</source>
        <translation>资料库中没有此标识的演奏。</translation>
    </message>
    <message>
        <source>give more of the take&apos;s id.</source>
        <translation>请给出更长的演奏标识。</translation>
    </message>
    <message>
        <source>Model take</source>
        <translation>示范演奏</translation>
    </message>
    <message>
        <source>The library is empty.</source>
        <translation>资料库是空的。</translation>
    </message>
    <message>
        <source>%1: %2 take, on %3</source>
        <translation>%1：%2 次演奏，%3</translation>
    </message>
    <message>
        <source>%1: %2 takes, the last on %3</source>
        <translation>%1：%2 次演奏，最近一次在 %3</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>乐曲</translation>
    </message>
    <message>
        <source>no score</source>
        <translation>无乐谱</translation>
    </message>
    <message>
        <source>score</source>
        <translation>乐谱</translation>
    </message>
    <message>
        <source>model take</source>
        <translation>示范演奏</translation>
    </message>
    <message>
        <source>Waiting in the inbox: %1.</source>
        <translation>收件箱中待处理：%1。</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <comment>two sentences</comment>
        <translation>%1。%2</translation>
    </message>
    <message>
        <source>Progress this term</source>
        <translation>本学期的进展</translation>
    </message>
    <message>
        <source>%1: progress this term</source>
        <translation>%1：本学期的进展</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>播放速度</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>This browser could not play the sound.</source>
        <translation>此浏览器无法播放声音。</translation>
    </message>
    <message>
        <source>Then and now</source>
        <translation>当时与现在</translation>
    </message>
    <message>
        <source>The first take</source>
        <translation>第一次演奏</translation>
    </message>
    <message>
        <source>The latest take</source>
        <translation>最近一次演奏</translation>
    </message>
    <message>
        <source>Progress over the weeks</source>
        <translation>各周的进展</translation>
    </message>
    <message>
        <source>Your teacher’s comment</source>
        <translation>老师的话</translation>
    </message>
    <message>
        <source>As played</source>
        <translation>原样</translation>
    </message>
    <message>
        <source>Smoothed</source>
        <translation>平滑</translation>
    </message>
    <message>
        <source>Teacher</source>
        <translation>老师</translation>
    </message>
    <message>
        <source>“Smoothed” is the same playing with its timing evened out. It keeps any wrong notes.</source>
        <translation>“平滑”是把时间处理均匀后的同一次演奏，错音仍会保留。</translation>
    </message>
    <message>
        <source>“Teacher” is the recording “%1”.</source>
        <translation>“老师”是录音“%1”。</translation>
    </message>
    <message>
        <source>The score</source>
        <translation>乐谱</translation>
    </message>
    <message>
        <source>The whole take</source>
        <translation>完整演奏</translation>
    </message>
    <message>
        <source>From the lesson of %1</source>
        <translation>%1 课上的作业</translation>
    </message>
    <message>
        <source>From the last lesson</source>
        <translation>上次课的作业</translation>
    </message>
    <message>
        <source>Each is judged by what was measured in its bars, and not by its words.</source>
        <translation>每一项都按其小节中测得的结果评判，而不是按文字内容。</translation>
    </message>
    <message>
        <source>The tempo is much as it was at first, at about %1 beats a minute.</source>
        <translation>速度与起初差不多，每分钟约 %1 拍。</translation>
    </message>
    <message>
        <source>The tempo has risen from %1 to %2 beats a minute.</source>
        <translation>速度从每分钟 %1 拍升到了 %2 拍。</translation>
    </message>
    <message>
        <source>The tempo has fallen from %1 to %2 beats a minute.</source>
        <translation>速度从每分钟 %1 拍降到了 %2 拍。</translation>
    </message>
    <message>
        <source>Now as at first, %1 of the notes are right.</source>
        <translation>现在和起初一样，%1 的音是对的。</translation>
    </message>
    <message>
        <source>At first %1 of the notes were right, and now %2 are.</source>
        <translation>起初 %1 的音是对的，现在是 %2。</translation>
    </message>
    <message>
        <source>It is played without a stop, as it was at first.</source>
        <translation>和起初一样，弹得没有停顿。</translation>
    </message>
    <message>
        <source>The number of stops and hesitations is %1, as it was at first.</source>
        <translation>停顿和迟疑共 %1 次，与起初相同。</translation>
    </message>
    <message>
        <source>The number of stops and hesitations has fallen from %1 to %2.</source>
        <translation>停顿和迟疑从 %1 次减到了 %2 次。</translation>
    </message>
    <message>
        <source>The number of stops and hesitations has risen from %1 to %2.</source>
        <translation>停顿和迟疑从 %1 次增到了 %2 次。</translation>
    </message>
    <message>
        <source>Trouble spots: %1 mended, %2 improved, and %3 still to work on.</source>
        <translation>难点：%1 处已解决，%2 处有改善，%3 处还需练习。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>a date, and the title of a take</comment>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>演奏</translation>
    </message>
    <message>
        <source>Right notes</source>
        <translation>正确的音</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>停顿</translation>
    </message>
    <message>
        <source>Bars played</source>
        <translation>弹到的小节</translation>
    </message>
    <message>
        <source>There is only one take so far, and so nothing to compare it with.</source>
        <translation>目前只有一次演奏，无从比较。</translation>
    </message>
    <message>
        <source>The first take has %1 bars of it, and the latest has %2.</source>
        <translation>第一次弹了其中 %1 小节，最近一次弹了 %2 小节。</translation>
    </message>
    <message>
        <source>a spoken comment may last %1 minutes at most.</source>
        <translation>语音批注最长 %1 分钟。</translation>
    </message>
    <message>
        <source>there is nothing but silence in it.</source>
        <translation>其中只有静音。</translation>
    </message>
    <message>
        <source>its sound cannot be made, since libsndfile was built without MP3.</source>
        <translation>无法生成其声音，因为 libsndfile 构建时未包含 MP3。</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>a name and a day</comment>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>it is damaged, or is not a backup of a library. Nothing was changed.</source>
        <translation>它已损坏，或不是资料库的备份。未作任何更改。</translation>
    </message>
    <message>
        <source>there is such a file already, and it is not a backup. Choose another name.</source>
        <translation>已有同名文件，且它不是备份。请另选名称。</translation>
    </message>
    <message>
        <source>it is missing or damaged, so the backup is without it.</source>
        <translation>它已丢失或损坏，因此备份中不含此文件。</translation>
    </message>
    <message>
        <source>this student has no takes to export.</source>
        <translation>这名学生没有可导出的演奏。</translation>
    </message>
    <message>
        <source>Other takes</source>
        <translation>其他演奏</translation>
    </message>
    <message>
        <source>another program is keeping the library busy. Try again in a moment.</source>
        <translation>另一个程序正在占用资料库。请稍后再试。</translation>
    </message>
    <message>
        <source>the disk is full or faulty, so the last change was not made. All that the library held before is kept.</source>
        <translation>磁盘已满或有故障，因此最后一次更改未生效。资料库原有的内容都还在。</translation>
    </message>
    <message>
        <source>the library cannot be used (%1).</source>
        <translation>资料库无法使用（%1）。</translation>
    </message>
    <message>
        <source>Qt&apos;s driver for SQLite is not installed (libqt6sql6-sqlite in Debian).</source>
        <translation>未安装 Qt 的 SQLite 驱动（Debian 中为 libqt6sql6-sqlite）。</translation>
    </message>
    <message>
        <source>it is damaged, or is not a library of Agogic&apos;s. Restore a backup.</source>
        <translation>它已损坏，或不是 Agogic 的资料库。请恢复备份。</translation>
    </message>
    <message>
        <source>the library holds only scores, MIDI takes, audio and videos.</source>
        <translation>资料库只收录乐谱、MIDI 演奏、音频和视频。</translation>
    </message>
    <message>
        <source>a piece has one score, and there are several among the files.</source>
        <translation>一首乐曲只有一份乐谱，而这些文件中有多份。</translation>
    </message>
    <message>
        <source>Scores added: %1.</source>
        <translation>已添加乐谱：%1。</translation>
    </message>
    <message>
        <source>Recordings filed: %1.</source>
        <translation>已归档录音：%1。</translation>
    </message>
    <message>
        <source>Put in the inbox: %1.</source>
        <translation>放入收件箱：%1。</translation>
    </message>
    <message>
        <source>In the library already: %1.</source>
        <translation>资料库中已有：%1。</translation>
    </message>
    <message>
        <source>Not filed: %1.</source>
        <translation>未归档：%1。</translation>
    </message>
    <message>
        <source>There are no scores or recordings among these files.</source>
        <translation>这些文件中没有乐谱或录音。</translation>
    </message>
    <message>
        <source>a name must not be empty.</source>
        <translation>名称不能为空。</translation>
    </message>
    <message>
        <source>that take is no longer in the library.</source>
        <translation>该演奏已不在资料库中。</translation>
    </message>
    <message>
        <source>the library has “%1” already.</source>
        <translation>资料库中已有“%1”。</translation>
    </message>
    <message>
        <source>some files could not be removed from it or from the cache. That is tried again whenever the library is opened.</source>
        <translation>有些文件未能从其中或缓存中删除。每次打开资料库时都会重试。</translation>
    </message>
    <message>
        <source>it has changed, or cannot be read to its end, so it was not copied.</source>
        <translation>它已改变或无法读到末尾，因此没有复制。</translation>
    </message>
    <message>
        <source>it was written by a newer Agogic, with schema %1, and this one reads up to schema %2. Update Agogic to open it.</source>
        <translation>它由更新的 Agogic 写成，结构版本为 %1，而本程序最高只能读取 %2。请更新 Agogic 后再打开。</translation>
    </message>
    <message>
        <source>teacher model</source>
        <comment>words in a model take&apos;s name</comment>
        <translation>老师 示范</translation>
    </message>
    <message>
        <source>Who played it?</source>
        <translation>是谁弹的？</translation>
    </message>
    <message>
        <source>Did %1 play it?</source>
        <translation>是 %1 弹的吗？</translation>
    </message>
    <message>
        <source>Is it “%1”?</source>
        <translation>是“%1”吗？</translation>
    </message>
    <message>
        <source>It fits none of the scores.</source>
        <translation>它与任何乐谱都不符。</translation>
    </message>
    <message>
        <source>Possibly the same recordings: %1 and %2. Pieces: %3 of %4.
</source>
        <translation>可能是相同的录音：%1 和 %2。乐曲：%4 首中的 %3 首。
</translation>
    </message>
    <message>
        <source>Write a list of which file is which piece, score, performer and year</source>
        <translation>写出清单，列明每个文件的乐曲、乐谱、演奏者和年份</translation>
    </message>
    <message>
        <source>The named sections of each piece; with -o, as a table</source>
        <translation>每首乐曲已命名的段落；加 -o 则写成表格</translation>
    </message>
    <message>
        <source>The pitch of each note of a voice or an instrument, in cents, with its drift and vibrato</source>
        <translation>人声或乐器每个音的音高（音分），及其漂移和颤音</translation>
    </message>
    <message>
        <source>Articulation, the timing and voicing of chords, and the pedal</source>
        <translation>连断、和弦的时间与声部平衡，以及踏板</translation>
    </message>
    <message>
        <source>Any one panel as a figure for print, as PDF, SVG or PNG</source>
        <translation>把任一图表写成印刷用图，格式为 PDF、SVG 或 PNG</translation>
    </message>
    <message>
        <source>Which results have moved since a project was saved</source>
        <translation>项目保存以来哪些结果有变动</translation>
    </message>
    <message>
        <source>A paragraph on the methods for a paper, with the works to cite</source>
        <translation>供论文使用的方法说明，附应引用的文献</translation>
    </message>
    <message>
        <source>it plays too little of “%1”.</source>
        <translation>其中“%1”弹得太少。</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>支持率</translation>
    </message>
    <message>
        <source>Support is the share of the resamples in which the nearest is the same.
</source>
        <translation>支持率是最接近者保持不变的重抽样所占的比例。
</translation>
    </message>
    <message>
        <source>* Another is the nearest under the other priors.
</source>
        <translation>* 换用另一组先验时，最接近的是另一个录音。
</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>录音</translation>
    </message>
    <message>
        <source>Quartiles</source>
        <translation>四分位数</translation>
    </message>
    <message>
        <source>The whole piece</source>
        <translation>全曲</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>段落</translation>
    </message>
    <message>
        <source>Against the first time</source>
        <translation>对照第一次</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>相关系数</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>Distances by %1
</source>
        <translation>距离（按%1）
</translation>
    </message>
    <message>
        <source>Distances by %1. Only: %2
</source>
        <translation>距离（按%1）。仅限：%2
</translation>
    </message>
    <message>
        <source>Choose one of these pieces with --in-piece: %1.</source>
        <translation>请用 --in-piece 从这些乐曲中选一首：%1。</translation>
    </message>
    <message>
        <source>This panel is of one recording, and there are %1. Choose it with --show.</source>
        <translation>此图表只显示一个录音，而现在有 %1 个。请用 --show 选择。</translation>
    </message>
    <message>
        <source>--theme names “%1”, and those that return are: %2.</source>
        <translation>--theme 指定了“%1”，但有再现的主题是：%2。</translation>
    </message>
    <message>
        <source>Wrote %1, at %2 × %3 mm.</source>
        <translation>已写入 %1，尺寸为 %2 × %3 毫米。</translation>
    </message>
    <message>
        <source>  Manifest. Entries: %1.
</source>
        <translation>  清单。条目数：%1。
</translation>
    </message>
    <message>
        <source>  Further columns: %1.
</source>
        <translation>  附加列：%1。
</translation>
    </message>
    <message>
        <source>  Table of sections. Sections: %1. Pieces: %2.
</source>
        <translation>  段落表。段落数：%1。乐曲数：%2。
</translation>
    </message>
    <message>
        <source>Usually: %1</source>
        <translation>通常：%1</translation>
    </message>
    <message>
        <source>%1 has only one take of it so far.</source>
        <translation>%1 的这首乐曲目前只有一次演奏。</translation>
    </message>
    <message>
        <source>--bars takes a range of bars, as 9-16, not “%1”.</source>
        <translation>--bars 需要小节范围，如 9-16，而不是“%1”。</translation>
    </message>
    <message>
        <source>--where takes a column and its values, as school=Russian,Polish or year=1950-1970, not “%1”.</source>
        <translation>--where 需要列名及其取值，如 school=Russian,Polish 或 year=1950-1970，而不是“%1”。</translation>
    </message>
    <message>
        <source>--table needs --csv and the file to write.</source>
        <translation>--table 需要 --csv 和要写入的文件。</translation>
    </message>
    <message>
        <source>--table groups needs --group-by and a column.</source>
        <translation>--table groups 需要 --group-by 和一个列名。</translation>
    </message>
    <message>
        <source>--%1 names “%2”, which is none of the columns: %3.</source>
        <translation>--%1 指定了“%2”，但它不在这些列之中：%3。</translation>
    </message>
    <message>
        <source>--bars names %1, which no recording plays. The last bar is %2.</source>
        <translation>--bars 指定了 %1，但没有录音弹到这里。最后一小节是 %2。</translation>
    </message>
    <message>
        <source>--section names “%1”, but no section has a name. Give them with --form or --name.</source>
        <translation>--section 指定了“%1”，但还没有段落被命名。请用 --form 或 --name 命名。</translation>
    </message>
    <message>
        <source>--section names “%1”, which is none of the sections: %2.</source>
        <translation>--section 指定了“%1”，但它不在这些段落之中：%2。</translation>
    </message>
    <message>
        <source>What distances go by: %1. The first is the default.</source>
        <translation>距离的依据：%1。默认为第一项。</translation>
    </message>
    <message>
        <source>Only these bars count, each time that they are played.</source>
        <translation>只计入这些小节，每弹一遍都计入。</translation>
    </message>
    <message>
        <source>Only the sections of this name count.</source>
        <translation>只计入此名称的段落。</translation>
    </message>
    <message>
        <source>Only recordings with one of these values in a column of the manifest, or in a range such as year=1950-1970. May be repeated.</source>
        <translation>只取清单某列为这些值之一，或在某范围内（如 year=1950-1970）的录音。可重复使用。</translation>
    </message>
    <message>
        <source>Group the recordings by a column of the manifest, or by performer, year or decade.</source>
        <translation>按清单的某一列，或按 performer、year、decade 将录音分组。</translation>
    </message>
    <message>
        <source>For compare: which table --csv writes, of %1.</source>
        <translation>用于 compare：--csv 写出哪张表，可选 %1。</translation>
    </message>
    <message>
        <source>--where leaves no recording. The column “%1” has: %2.</source>
        <translation>--where 筛选后没有剩下任何录音。“%1”列的值有：%2。</translation>
    </message>
    <message>
        <source>--size takes one-column, two-columns, or a width and maybe a height from %1 to %2 mm, as 85x60, not “%3”.</source>
        <translation>--size 需要 one-column、two-columns，或 %1 至 %2 毫米的宽度（可再加高度），如 85x60，而不是“%3”。</translation>
    </message>
    <message>
        <source>--type-size takes a number of points from %1 to %2, not “%3”.</source>
        <translation>--type-size 需要 %1 至 %2 的磅值，而不是“%3”。</translation>
    </message>
    <message>
        <source>For figure: what to draw, of %1.</source>
        <translation>用于 figure：要画的内容，可选 %1。</translation>
    </message>
    <message>
        <source>For figure: one of %1. For sections and years also one with _variability after it, or a parameter of the tempo model.</source>
        <translation>用于 figure：%1 之一。对 sections 和 years，还可在其后加 _variability，或使用速度模型的参数。</translation>
    </message>
    <message>
        <source>For figure: a recording to draw or to name. May be repeated.</source>
        <translation>用于 figure：要画出或标名的录音。可重复使用。</translation>
    </message>
    <message>
        <source>For figure: the piece, if several are open.</source>
        <translation>用于 figure：打开多首乐曲时，指定其中一首。</translation>
    </message>
    <message>
        <source>For figure: the theme or section whose returns are overlaid.</source>
        <translation>用于 figure：要叠加其各次再现的主题或段落。</translation>
    </message>
    <message>
        <source>For figure: the rows by name (the default), year, cluster or group.</source>
        <translation>用于 figure：各行按 name（默认）、year、cluster 或 group 排序。</translation>
    </message>
    <message>
        <source>For figure: bring the curves to one overall level.</source>
        <translation>用于 figure：把各曲线的整体水平拉平。</translation>
    </message>
    <message>
        <source>For figure: one-column (85 mm; the default), two-columns (175 mm), or millimetres.</source>
        <translation>用于 figure：one-column（85 毫米，默认）、two-columns（175 毫米）或毫米数。</translation>
    </message>
    <message>
        <source>For figure: the size of its smallest type, from 7 (the default).</source>
        <translation>用于 figure：最小文字的字号，不小于 7（默认）。</translation>
    </message>
    <message>
        <source>For figure: greyscale, with dashes and markers.</source>
        <translation>用于 figure：灰度，以线型和标记区分。</translation>
    </message>
    <message>
        <source>For figure: its title. An empty one leaves it out.</source>
        <translation>用于 figure：标题。留空则不显示。</translation>
    </message>
    <message>
        <source>For figure: leave out the legend and the notes.</source>
        <translation>用于 figure：不显示图例和注释。</translation>
    </message>
    <message>
        <source>--name takes bars and their name, as 9-16=Trio, not “%1”.</source>
        <translation>--name 需要小节及其名称，如 9-16=Trio，而不是“%1”。</translation>
    </message>
    <message>
        <source>its labels are of one recording, and %1 pieces are open.</source>
        <translation>其标签只属于一个录音，而现在打开了 %1 首乐曲。</translation>
    </message>
    <message>
        <source>The sections of the piece: a table, labels made on the first recording, marks for the score&apos;s rehearsal marks, or none.</source>
        <translation>乐曲的段落：表格、在第一个录音上做的标签、marks（乐谱的排练记号）或 none。</translation>
    </message>
    <message>
        <source>Name a section of the piece. May be repeated.</source>
        <translation>为乐曲的一个段落命名。可重复使用。</translation>
    </message>
    <message>
        <source>there is such a manifest already. Choose another name.</source>
        <translation>已有同名清单。请换一个名称。</translation>
    </message>
    <message>
        <source>  No section has a name.
</source>
        <translation>  没有已命名的段落。
</translation>
    </message>
    <message>
        <source>it was not written, since no section has a name.</source>
        <translation>未写入，因为没有已命名的段落。</translation>
    </message>
    <message>
        <source>“verify” takes one project, and no other file.</source>
        <translation>“verify”只接受一个项目，不接受其他文件。</translation>
    </message>
    <message>
        <source>it records no results to verify. Save it again, and it will.</source>
        <translation>其中没有记录可供核验的结果。重新保存后就会有。</translation>
    </message>
    <message>
        <source>Recordings that could not be opened, and were not verified: %1.
</source>
        <translation>无法打开因而未核验的录音：%1。
</translation>
    </message>
    <message>
        <source>The manifest lists several pieces: %1. Choose one with --where piece=TITLE, or use batch.</source>
        <translation>清单列出了多首乐曲：%1。请用 --where piece=标题 选择一首，或使用 batch。</translation>
    </message>
    <message>
        <source>%1 was saved by a version with other methods. “agogic-cli verify” lists the results that have moved.</source>
        <translation>%1 由方法不同的版本保存。“agogic-cli verify”可列出有变动的结果。</translation>
    </message>
    <message>
        <source>  Only: %1
</source>
        <translation>  仅限：%1
</translation>
    </message>
    <message>
        <source>Trouble spots</source>
        <translation>难点</translation>
    </message>
    <message>
        <source>A piece can have at most %1 sections.</source>
        <translation>一首乐曲最多可有 %1 个段落。</translation>
    </message>
    <message>
        <source>“%1” is no range of bars, such as 9-16.</source>
        <translation>“%1”不是 9-16 这样的小节范围。</translation>
    </message>
    <message>
        <source>“%1” would land on the row of “%2”, so nothing was pasted. Sort the rows alike, or open the spreadsheet as a manifest.</source>
        <translation>“%1”会落到“%2”所在的行，因此没有粘贴。请按相同顺序排列各行，或把电子表格作为清单打开。</translation>
    </message>
    <message>
        <source>“%1” is no year of a recording.</source>
        <translation>“%1”不是有效的录音年份。</translation>
    </message>
    <message>
        <source>“%1” does not name one of the open scores.</source>
        <translation>“%1”不是已打开的乐谱。</translation>
    </message>
    <message>
        <source>All recordings of a piece have one score.</source>
        <translation>一首乐曲的所有录音共用一份乐谱。</translation>
    </message>
    <message>
        <source>Change of the Manifest</source>
        <translation>更改清单</translation>
    </message>
    <message>
        <source>Removal of a Column</source>
        <translation>移除列</translation>
    </message>
    <message>
        <source>Renaming of a Column</source>
        <translation>重命名列</translation>
    </message>
    <message>
        <source>Import of the Form</source>
        <translation>导入曲式</translation>
    </message>
    <message>
        <source>None of these recordings can be analysed.</source>
        <translation>这些录音都无法分析。</translation>
    </message>
    <message>
        <source>All that are open</source>
        <translation>所有已打开的录音</translation>
    </message>
    <message>
        <source>Those of the piece in view</source>
        <translation>当前乐曲的录音</translation>
    </message>
    <message>
        <source>The one in view</source>
        <translation>当前录音</translation>
    </message>
    <message>
        <source>&amp;Recordings:</source>
        <translation>录音(&amp;R)：</translation>
    </message>
    <message>
        <source>Methods Paragraph</source>
        <translation>方法说明</translation>
    </message>
    <message>
        <source>How the recordings are analysed with the present settings, and the works to cite. It is in English. Strike out what your paper does not use.</source>
        <translation>说明在当前设置下如何分析录音，并列出应引用的文献。内容为英文。请删去论文中没有用到的部分。</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>The distance on the Compare page: %1.</source>
        <translation>“比较”页所用的距离：%1。</translation>
    </message>
    <message>
        <source>it has no dynamics: those come from a MIDI take&apos;s velocities, from audio, or from a table of loudness.</source>
        <translation>没有力度信息：力度来自 MIDI 演奏的力度值、音频或响度表。</translation>
    </message>
    <message>
        <source>onsets</source>
        <translation>起音</translation>
    </message>
    <message>
        <source>the times of the beats</source>
        <translation>拍点时间</translation>
    </message>
    <message>
        <source>matched notes</source>
        <translation>已匹配的音符</translation>
    </message>
    <message>
        <source>median tempo</source>
        <translation>速度中位数</translation>
    </message>
    <message>
        <source>per cent of steady beats</source>
        <translation>稳定拍的百分比</translation>
    </message>
    <message>
        <source>the places of the slowings</source>
        <translation>渐慢的位置</translation>
    </message>
    <message>
        <source>smoothed tempo</source>
        <translation>平滑后的速度</translation>
    </message>
    <message>
        <source>noise of the tempo</source>
        <translation>速度的噪声</translation>
    </message>
    <message>
        <source>phrase ends</source>
        <translation>句尾</translation>
    </message>
    <message>
        <source>the places of the phrase ends</source>
        <translation>句尾的位置</translation>
    </message>
    <message>
        <source>fit of the dynamics</source>
        <translation>力度的拟合度</translation>
    </message>
    <message>
        <source>melody lead in ms</source>
        <translation>旋律提前量（毫秒）</translation>
    </message>
    <message>
        <source>articulation in per cent</source>
        <translation>连断（百分比）</translation>
    </message>
    <message>
        <source>%1: %2, no longer found</source>
        <translation>%1：%2，现已没有此结果</translation>
    </message>
    <message>
        <source>%1: %2, from %3 to %4</source>
        <translation>%1：%2，从 %3 变为 %4</translation>
    </message>
    <message>
        <source>Agogic %1 saved this project. None of the results that it recorded has moved.</source>
        <translation>此项目由 Agogic %1 保存。其中记录的结果都没有变动。</translation>
    </message>
    <message>
        <source>Agogic %1 saved this project. Results have moved in %2 of its %3 recordings.</source>
        <translation>此项目由 Agogic %1 保存。%3 个录音中有 %2 个的结果有变动。</translation>
    </message>
    <message>
        <source>it has no intonation to measure: that comes from the sound of one voice or instrument, a note at a time.</source>
        <translation>没有可测量的音准：这需要单个人声或乐器的单音旋律录音。</translation>
    </message>
    <message>
        <source>Articulation, melody</source>
        <translation>连断（旋律）</translation>
    </message>
    <message>
        <source>Articulation, inner voices</source>
        <translation>连断（内声部）</translation>
    </message>
    <message>
        <source>Articulation, bass</source>
        <translation>连断（低音）</translation>
    </message>
    <message>
        <source>Melody lead</source>
        <translation>旋律提前量</translation>
    </message>
    <message>
        <source>Bass anticipation</source>
        <translation>低音提前量</translation>
    </message>
    <message>
        <source>Chord spread</source>
        <translation>和弦时差</translation>
    </message>
    <message>
        <source>Voicing</source>
        <translation>声部平衡</translation>
    </message>
    <message>
        <source>Pedal depth</source>
        <translation>踏板深度</translation>
    </message>
    <message>
        <source>Pedal delay</source>
        <translation>踏板延迟</translation>
    </message>
    <message>
        <source>% of the written length</source>
        <translation>占记谱时值的 %</translation>
    </message>
    <message>
        <source>velocity steps</source>
        <translation>力度值级数</translation>
    </message>
    <message>
        <source>% of the way down</source>
        <translation>占踏板行程的 %</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>毫秒</translation>
    </message>
    <message>
        <source>it has no touch to measure: it has no pedal, and the keys need its score.</source>
        <translation>没有可测量的触键：没有踏板，而琴键的测量需要乐谱。</translation>
    </message>
    <message>
        <source>%1 sections</source>
        <translation>%1 个段落</translation>
    </message>
    <message>
        <source>Tempo model: %1</source>
        <translation>速度模型：%1</translation>
    </message>
    <message>
        <source>%1: variability</source>
        <translation>%1：波动程度</translation>
    </message>
    <message>
        <source>variance, in beats a minute squared</source>
        <translation>方差，单位为（拍/分）²</translation>
    </message>
    <message>
        <source>probability</source>
        <translation>概率</translation>
    </message>
    <message>
        <source>% of the tempo</source>
        <translation>占速度的 %</translation>
    </message>
    <message>
        <source>Bars %1</source>
        <translation>第 %1 小节</translation>
    </message>
    <message>
        <source>it lacks the measure “%1”.</source>
        <translation>缺少指标“%1”。</translation>
    </message>
    <message>
        <source>d MMM</source>
        <comment>the format of a short date</comment>
        <translation>M月d日</translation>
    </message>
    <message>
        <source>First noted (%1): %2</source>
        <comment>a take&apos;s date, and a finding</comment>
        <translation>首次发现（%1）：%2</translation>
    </message>
    <message>
        <source>The piece was recorded %1, from %2 to %3.</source>
        <comment>twice, or 3 times</comment>
        <translation>这首乐曲从 %2 到 %3 共录了 %1。</translation>
    </message>
    <message>
        <source>The piece was recorded %1.</source>
        <comment>twice, or 3 times</comment>
        <translation>这首乐曲共录了 %1。</translation>
    </message>
    <message>
        <source>Practice sessions are left out of the comparison.</source>
        <translation>练习录音不参与比较。</translation>
    </message>
    <message>
        <source>it names no sections. Give a table with the columns section, from_bar and to_bar, or named labels from Audacity or Sonic Visualiser.</source>
        <translation>其中没有命名任何段落。请提供含 section、from_bar 和 to_bar 列的表格，或 Audacity、Sonic Visualiser 中带名称的标签。</translation>
    </message>
    <message>
        <source>it lists bars, but has no column “section” with their names.</source>
        <translation>其中列出了小节，但没有给出名称的“section”列。</translation>
    </message>
    <message>
        <source>it has headings, but no rows below them.</source>
        <translation>只有表头，下面没有数据行。</translation>
    </message>
    <message>
        <source>this section has no name.</source>
        <translation>此段落没有名称。</translation>
    </message>
    <message>
        <source>this row names no file.</source>
        <translation>此行没有指定文件。</translation>
    </message>
    <message>
        <source>the label “%1” lies after the end of %2. Import the labels with the recording that they were made on.</source>
        <translation>标签“%1”位于 %2 的结尾之后。请连同做标签时所用的录音一起导入。</translation>
    </message>
    <message>
        <source>it has no written score to take rehearsal marks from.</source>
        <translation>没有可从中读取排练记号的乐谱。</translation>
    </message>
    <message>
        <source>it has no rehearsal marks.</source>
        <translation>没有排练记号。</translation>
    </message>
    <message>
        <source>it has no sections for the piece “%1”.</source>
        <translation>其中没有乐曲“%1”的段落。</translation>
    </message>
    <message>
        <source>it names sections, but does not say of which open piece. Open it with one piece, or give it a column “piece” with the titles.</source>
        <translation>其中命名了段落，但没有说明属于哪首已打开的乐曲。请只与一首乐曲一起打开，或添加写有标题的“piece”列。</translation>
    </message>
    <message>
        <source>%1 has no column “%2”.</source>
        <translation>%1 没有“%2”列。</translation>
    </message>
    <message>
        <source>a manifest can list only files.</source>
        <translation>清单只能列出文件。</translation>
    </message>
    <message>
        <source>a manifest can list only recordings and what goes with them.</source>
        <translation>清单只能列出录音及其配套文件。</translation>
    </message>
    <message>
        <source>no music, or too little, can be heard in it.</source>
        <translation>其中听不到音乐，或音乐太少。</translation>
    </message>
    <message>
        <source>it is a manifest, which only lists recordings. Add the recordings and their scores themselves.</source>
        <translation>这是清单，只列出了录音。请添加录音及其乐谱本身。</translation>
    </message>
    <message>
        <source>it is a table of sections, and the library holds no tables. Sections that you name while a student&apos;s piece is open are kept with that piece.</source>
        <translation>这是段落表，而资料库不保存表格。打开学生的乐曲时命名的段落会随该乐曲保存。</translation>
    </message>
    <message>
        <source>Filed from the inbox: %1.</source>
        <translation>已从收件箱归档：%1。</translation>
    </message>
    <message>
        <source>loudness curve</source>
        <translation>响度曲线</translation>
    </message>
    <message>
        <source>melody&apos;s articulation</source>
        <translation>旋律的连断</translation>
    </message>
    <message>
        <source>inner voices&apos; articulation</source>
        <translation>内声部的连断</translation>
    </message>
    <message>
        <source>bass&apos;s articulation</source>
        <translation>低音的连断</translation>
    </message>
    <message>
        <source>melody lead</source>
        <translation>旋律提前量</translation>
    </message>
    <message>
        <source>bass anticipation</source>
        <translation>低音提前量</translation>
    </message>
    <message>
        <source>chord spread</source>
        <translation>和弦时差</translation>
    </message>
    <message>
        <source>voicing</source>
        <translation>声部平衡</translation>
    </message>
    <message>
        <source>pedal depth</source>
        <translation>踏板深度</translation>
    </message>
    <message>
        <source>pedal delay</source>
        <translation>踏板延迟</translation>
    </message>
    <message>
        <source>No performer has two recordings here, beside those of others, to test this distance on.</source>
        <translation>要检验这种距离，需要某位演奏者有两个录音，且另有他人的录音；这里不具备。</translation>
    </message>
    <message>
        <source>The nearest stays so in %1 of the resamples.</source>
        <translation>在 %1 的重抽样中，最接近者保持不变。</translation>
    </message>
    <message>
        <source>It is the same under the other priors.</source>
        <translation>换用另一组先验时也相同。</translation>
    </message>
    <message>
        <source>Under the other priors it is %1.</source>
        <translation>换用另一组先验时则是 %1。</translation>
    </message>
    <message>
        <source>none of them</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Clusters that survive resampling: %1.</source>
        <translation>重抽样后仍成立的聚类：%1。</translation>
    </message>
    <message>
        <source>Clusters that survive the other priors: %1.</source>
        <translation>换用另一组先验后仍成立的聚类：%1。</translation>
    </message>
    <message>
        <source>A trend needs %1 performers or more, with recordings of different years.</source>
        <translation>计算趋势需要至少 %1 位演奏者，且录音年份不同。</translation>
    </message>
    <message>
        <source>%1 a decade (95%: %2 to %3). Recordings: %4, performers: %5.</source>
        <translation>每十年 %1（95%：%2 至 %3）。录音：%4，演奏者：%5。</translation>
    </message>
    <message>
        <source>No clear trend: %1 a decade (95%: %2 to %3). Recordings: %4, performers: %5.</source>
        <translation>无明显趋势：每十年 %1（95%：%2 至 %3）。录音：%4，演奏者：%5。</translation>
    </message>
    <message>
        <source>in tune</source>
        <translation>准</translation>
    </message>
    <message>
        <source>%1 cents flat</source>
        <translation>偏低 %1 音分</translation>
    </message>
    <message>
        <source>%1 cents sharp</source>
        <translation>偏高 %1 音分</translation>
    </message>
    <message>
        <source>vibrato %1 a second, ±%2 cents</source>
        <translation>颤音每秒 %1 次，±%2 音分</translation>
    </message>
    <message>
        <source>Recordings and Parameters</source>
        <translation>录音与参数</translation>
    </message>
    <message>
        <source>Summaries by Section</source>
        <translation>按段落汇总</translation>
    </message>
    <message>
        <source>Summaries by Group</source>
        <translation>按分组汇总</translation>
    </message>
    <message>
        <source>Further Columns</source>
        <translation>附加列</translation>
    </message>
    <message>
        <source>Trends over the Years</source>
        <translation>历年趋势</translation>
    </message>
    <message>
        <source>Curves and States</source>
        <translation>曲线与状态</translation>
    </message>
    <message>
        <source>Curves of Touch</source>
        <translation>触键曲线</translation>
    </message>
    <message>
        <source>Departures</source>
        <translation>偏离</translation>
    </message>
    <message>
        <source>Beat Lengths</source>
        <translation>拍长</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>曲式</translation>
    </message>
    <message>
        <source>Returns of Themes</source>
        <translation>主题的再现</translation>
    </message>
    <message>
        <source>Distances by Section</source>
        <translation>各段落的距离</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>聚类</translation>
    </message>
    <message>
        <source>Own Recordings Found</source>
        <translation>本人录音的找回情况</translation>
    </message>
    <message>
        <source>Possibly the Same</source>
        <translation>可能相同的录音</translation>
    </message>
    <message>
        <source>Bad Beats</source>
        <translation>异常拍</translation>
    </message>
    <message>
        <source>Own and Others</source>
        <translation>本人与他人</translation>
    </message>
    <message>
        <source>Mantel Tests</source>
        <translation>Mantel 检验</translation>
    </message>
    <message>
        <source>Likeness of Performers</source>
        <translation>演奏者的相似度</translation>
    </message>
    <message>
        <source>Duplicates by Name</source>
        <translation>按姓名列出的重复录音</translation>
    </message>
    <message>
        <source>Trends across Pieces</source>
        <translation>跨乐曲趋势</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>音高</translation>
    </message>
    <message>
        <source>Each dash is a note, higher if it is sharp and lower if it is flat, and the dashed line is the player&apos;s own tuning, which may drift; 100 cents are a semitone.</source>
        <translation>每条短线是一个音，偏高则靠上，偏低则靠下；虚线是演奏者自身的音高基准，可能会漂移；100 音分为一个半音。</translation>
    </message>
    <message>
        <source>This needs the sound of one voice or instrument, a note at a time.</source>
        <translation>这需要单个人声或乐器的单音旋律录音。</translation>
    </message>
    <message>
        <source>cents</source>
        <translation>音分</translation>
    </message>
    <message>
        <source>own tuning</source>
        <translation>自身音高基准</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>偏低</translation>
    </message>
    <message>
        <source>sharp</source>
        <translation>偏高</translation>
    </message>
    <message>
        <source>%1 at %2: %3</source>
        <translation>%2的 %1：%3</translation>
    </message>
    <message>
        <source>Touch</source>
        <translation>触键</translation>
    </message>
    <message>
        <source>How the keys and the pedal were handled, as chosen under View: each dot is a note, a chord or a press of the pedal, and each line goes through the median of each bar.</source>
        <translation>琴键和踏板的处理方式，内容可在“视图”中选择：每个点是一个音、一个和弦或一次踩踏板，每条线穿过各小节的中位数。</translation>
    </message>
    <message>
        <source>This needs a MIDI take in which the sustain pedal is used.</source>
        <translation>这需要使用了延音踏板的 MIDI 演奏。</translation>
    </message>
    <message>
        <source>This take has no notes of that kind.</source>
        <translation>这次演奏中没有这类音符。</translation>
    </message>
    <message>
        <source>This needs a MIDI take with its score.</source>
        <translation>这需要 MIDI 演奏及其乐谱。</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1：%2（%3）</translation>
    </message>
    <message>
        <source>r between pieces, %1</source>
        <translation>乐曲之间的 r，%1</translation>
    </message>
    <message>
        <source>%1, by bar</source>
        <translation>%1，按小节</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Each line is one performer, or the median of a group, over the median and the middle half of them all; click a line to hear it from that bar.</source>
        <translation>每条线是一位演奏者或一个分组的中位数，背景为全体的中位数和中间 50% 的范围；单击一条线可从该小节听起。</translation>
    </message>
    <message>
        <source>median of</source>
        <translation>中位数：</translation>
    </message>
    <message>
        <source>median of %1 to %2</source>
        <translation>%1 至 %2 个的中位数</translation>
    </message>
    <message>
        <source>%1: median %2, of %3</source>
        <translation>%1：中位数 %2，共 %3 个</translation>
    </message>
    <message>
        <source>the rest (%1)</source>
        <translation>其余（%1）</translation>
    </message>
    <message>
        <source>%1; stress %2</source>
        <translation>%1；应力 %2</translation>
    </message>
    <message>
        <source>Likeness</source>
        <translation>相似度</translation>
    </message>
    <message>
        <source>Each cell is two performers, in the same order across as down, and darker if they are nearer each other than most are, over the pieces that both recorded.</source>
        <translation>每个单元格代表两位演奏者，横纵顺序相同；在两人都录过的乐曲中，他们比多数人更接近，颜色就更深。</translation>
    </message>
    <message>
        <source>This needs two performers who recorded the same pieces.</source>
        <translation>这需要两位录过相同乐曲的演奏者。</translation>
    </message>
    <message>
        <source>%1; the share of all pairs that are nearer</source>
        <translation>%1；更接近的配对在全部配对中的占比</translation>
    </message>
    <message>
        <source>no shared piece</source>
        <translation>没有共同的乐曲</translation>
    </message>
    <message>
        <source>%1 of all pairs are nearer. Pieces: %2</source>
        <translation>全部配对中有 %1 更接近。乐曲：%2</translation>
    </message>
    <message>
        <source>Possibly the same recordings</source>
        <translation>可能相同的录音</translation>
    </message>
    <message>
        <source>Names under which the same recordings may have been issued, since even their small irregularities agree; click one to see such a pair.</source>
        <translation>同一批录音可能曾以这些姓名发行，因为连细小的不规则之处都一致；单击可查看这样的一对录音。</translation>
    </message>
    <message>
        <source>No two recordings seem to be the same.</source>
        <translation>没有看起来相同的录音。</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 和 %2</translation>
    </message>
    <message>
        <source>Shared pieces that agree: %1 of %2 (ρ = %3)</source>
        <translation>一致的共同乐曲：%2 首中的 %1 首（ρ = %3）</translation>
    </message>
    <message>
        <source>Velocity by pitch</source>
        <translation>力度值与音高</translation>
    </message>
    <message>
        <source>Each dot is a note of the take in view, and the line is the cubic that predicts its velocity from its pitch alone, as Grachten et al. draw it.</source>
        <translation>每个点是当前演奏中的一个音，曲线是仅凭音高预测力度值的三次曲线，画法同 Grachten 等人。</translation>
    </message>
    <message>
        <source>This needs a MIDI take whose velocities vary.</source>
        <translation>这需要力度值有变化的 MIDI 演奏。</translation>
    </message>
    <message>
        <source>notes of %1</source>
        <translation>%1 的音符</translation>
    </message>
    <message>
        <source>%1, r = %2</source>
        <translation>%1，r = %2</translation>
    </message>
    <message>
        <source>%1. Notes: %2; fitted velocity: %3</source>
        <translation>%1。音符：%2；拟合的力度值：%3</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>再现</translation>
    </message>
    <message>
        <source>Each line is one statement of a theme, or one time through a repeated section, from its own start; click one to hear it from there.</source>
        <translation>每条线是主题的一次陈述，或反复段落的一遍，各从自己的起点画起；单击可从该处听起。</translation>
    </message>
    <message>
        <source>This needs a form in which a section is repeated, or in which two have one name, as A and A′ do.</source>
        <translation>这需要曲式中有反复的段落，或有两个同名段落，如 A 和 A′。</translation>
    </message>
    <message>
        <source>The recording in view has no values in “%1”.</source>
        <translation>当前录音在“%1”中没有数值。</translation>
    </message>
    <message>
        <source>median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>%1: %2, r = %3</source>
        <translation>%1：%2，r = %3</translation>
    </message>
    <message>
        <source>Against %1. %2.</source>
        <translation>对照 %1。%2。</translation>
    </message>
    <message>
        <source>Against %1, as medians over the recordings. %2.</source>
        <translation>对照 %1，取各录音的中位数。%2。</translation>
    </message>
    <message>
        <source>bar of the section</source>
        <translation>段落内的小节</translation>
    </message>
    <message>
        <source>%1, at one overall level</source>
        <translation>%1，整体水平已拉平</translation>
    </message>
    <message>
        <source>how sure it is that a phrase ends (0 to 100%), from %1</source>
        <translation>乐句结束的把握（0 至 100%），根据%1</translation>
    </message>
    <message>
        <source>The recording in view has too few values here.</source>
        <translation>当前录音在此处的数值太少。</translation>
    </message>
    <message>
        <source>length in bars</source>
        <translation>长度（小节）</translation>
    </message>
    <message>
        <source>Scape</source>
        <translation>多尺度图</translation>
    </message>
    <message>
        <source>Each point is a passage, over its middle and as high as it is long, against the whole at the top, as Sapp draws it; click one to hear it.</source>
        <translation>每个点是一个片段，位于其中点上方，越长则越高，并与顶端的全曲对照，画法同 Sapp；单击可试听。</translation>
    </message>
    <message>
        <source>%1, against its mean here</source>
        <translation>%1，对照此处的均值</translation>
    </message>
    <message>
        <source>Nearest at every scale</source>
        <translation>各尺度上的最接近者</translation>
    </message>
    <message>
        <source>Each point is a passage, over its middle and as high as it is long, in the colour of whoever shapes it most as the performer in view does; click one to hear it.</source>
        <translation>每个点是一个片段，位于其中点上方，越长则越高，颜色代表处理方式与当前演奏者最相似的人；单击可试听。</translation>
    </message>
    <message>
        <source>%1, who is nearest</source>
        <translation>%1，谁最接近</translation>
    </message>
    <message>
        <source>any other</source>
        <translation>其他人</translation>
    </message>
    <message>
        <source>the average of the others</source>
        <translation>其他录音的平均</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>段落</translation>
    </message>
    <message>
        <source>Scapes</source>
        <translation>多尺度图</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>年份</translation>
    </message>
    <message>
        <source>Performers</source>
        <translation>演奏者</translation>
    </message>
    <message>
        <source>Whole piece</source>
        <translation>全曲</translation>
    </message>
    <message>
        <source>By section</source>
        <translation>按段落</translation>
    </message>
    <message>
        <source>Each dot is one recording in one section, over the median and the middle half of them all; click one to hear it there.</source>
        <translation>每个点是一个录音在一个段落中的值，背景为全体的中位数和中间 50% 的范围；单击可听该处。</translation>
    </message>
    <message>
        <source>% from the piece&apos;s mean</source>
        <translation>偏离乐曲均值的 %</translation>
    </message>
    <message>
        <source>year of the recording</source>
        <translation>录音年份</translation>
    </message>
    <message>
        <source>Each point is a recording, and the line is their trend; its band allows for one performer having many recordings. Click a point to see that recording.</source>
        <translation>每个点是一个录音，直线是其趋势；区间带已考虑到一位演奏者可能有多个录音。单击一个点可查看该录音。</translation>
    </message>
    <message>
        <source>%1, against the mean of each piece</source>
        <translation>%1，对照各乐曲的均值</translation>
    </message>
    <message>
        <source>trend, with its 95% band</source>
        <translation>趋势及其 95% 区间带</translation>
    </message>
    <message>
        <source>This needs the years of the recordings, from their names or a manifest.</source>
        <translation>这需要录音的年份，可来自录音名称或清单。</translation>
    </message>
    <message>
        <source>In this piece</source>
        <translation>本曲</translation>
    </message>
    <message>
        <source>Across pieces</source>
        <translation>跨乐曲</translation>
    </message>
    <message>
        <source>This needs the recordings of a second piece.</source>
        <translation>这需要另一首乐曲的录音。</translation>
    </message>
    <message>
        <source>“%1” would be cut. Make the figure larger, or its type smaller.</source>
        <translation>“%1”会被截断。请加大图的尺寸，或减小字号。</translation>
    </message>
    <message>
        <source>“%1” runs into “%2”. A larger figure would have room for both.</source>
        <translation>“%1”与“%2”重叠。加大图的尺寸即可容纳两者。</translation>
    </message>
    <message>
        <source>It needs a height of %1 mm or more, or fewer recordings.</source>
        <translation>高度至少需要 %1 毫米，否则请减少录音。</translation>
    </message>
    <message>
        <source>It would be %1 mm high. Choose fewer recordings.</source>
        <translation>图的高度将达 %1 毫米。请少选一些录音。</translation>
    </message>
    <message>
        <source>the figure was not written. %1</source>
        <translation>图未写入。%1</translation>
    </message>
    <message>
        <source>States</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Phrase ends</source>
        <translation>句尾</translation>
    </message>
    <message>
        <source>A curve for each performer</source>
        <translation>每位演奏者一条曲线</translation>
    </message>
    <message>
        <source>Over the years</source>
        <translation>历年变化</translation>
    </message>
    <message>
        <source>Over the years, across pieces</source>
        <translation>历年变化（跨乐曲）</translation>
    </message>
    <message>
        <source>Dynamics of each voice</source>
        <translation>各声部的力度</translation>
    </message>
    <message>
        <source>very flat</source>
        <translation>明显偏低</translation>
    </message>
    <message>
        <source>very sharp</source>
        <translation>明显偏高</translation>
    </message>
    <message>
        <source>Intonation</source>
        <translation>音准</translation>
    </message>
    <message>
        <source>%1% of the loudest</source>
        <translation>最大响度的 %1%</translation>
    </message>
    <message>
        <source>There is too little to resample, so it is not known how sure the nearest is.
</source>
        <translation>数据太少，无法重抽样，因此不知道最近者有多可靠。
</translation>
    </message>
    <message>
        <source>Over the years (%1)</source>
        <translation>历年变化（%1）</translation>
    </message>
    <message>
        <source>That tuning ends %1 cents lower than it began.</source>
        <translation>该音高基准在结束时比开始时低 %1 音分。</translation>
    </message>
    <message>
        <source>That tuning ends %1 cents higher than it began.</source>
        <translation>该音高基准在结束时比开始时高 %1 音分。</translation>
    </message>
    <message>
        <source>Notes measured: %1. Half are within %2 cents of the player&apos;s own tuning.</source>
        <translation>已测量的音：%1 个。其中一半与演奏者自身音高基准相差不超过 %2 音分。</translation>
    </message>
    <message>
        <source>With no score, each note is taken for the nearest semitone, so a drift or a note that is far out may go unseen.</source>
        <translation>没有乐谱时，每个音都被视为最接近的半音，因此可能察觉不到音高漂移或严重走音。</translation>
    </message>
    <message>
        <source>For render, align, review, progress, practice, score, figure, manifest, form, record and save: the file to write. For onsets, tempo and phrases: labels for Sonic Visualiser (.svl) or Audacity (.txt). For batch and listen: the folder.</source>
        <translation>用于 render、align、review、progress、practice、score、figure、manifest、form、record 和 save：要写入的文件。用于 onsets、tempo 和 phrases：供 Sonic Visualiser（.svl）或 Audacity（.txt）使用的标签。用于 batch 和 listen：文件夹。</translation>
    </message>
    <message>
        <source>This distance finds a performer&apos;s own other recording for %1 of %2. Chance would find %3.</source>
        <translation>这种距离在 %2 例中有 %1 例找到了同一演奏者的另一个录音。随机猜测则为 %3 例。</translation>
    </message>
    <message>
        <source>cents from the nearest semitone</source>
        <translation>与最近半音相差的音分</translation>
    </message>
    <message>
        <source>as heard</source>
        <translation>实际音高</translation>
    </message>
    <message>
        <source>median of fewer than %1</source>
        <translation>少于 %1 个的中位数</translation>
    </message>
    <message>
        <source>voices need the velocity of each note, which comes from a MIDI take or from the sound of a piano.</source>
        <translation>声部分析需要每个音的力度值，它来自 MIDI 演奏或钢琴录音。</translation>
    </message>
    <message>
        <source>it has no touch to measure: that comes from a MIDI take, or from the sound of a piano with its score.</source>
        <translation>没有可测量的触键：这需要 MIDI 演奏，或带乐谱的钢琴录音。</translation>
    </message>
    <message>
        <source>%1, estimated from the sound</source>
        <translation>%1，根据声音估计</translation>
    </message>
    <message>
        <source>%1 followed</source>
        <translation>已跟随 %1 个</translation>
    </message>
    <message>
        <source>playing smoothed dynamics needs a MIDI take, whose velocities can be set.</source>
        <translation>播放平滑后的力度需要 MIDI 演奏，因为它的力度值可以设定。</translation>
    </message>
    <message>
        <source>Each dash is a note, for as long as it is held, and a bar under them is a sustain pedal; with a score, the slips are marked and its signs stand below, and audio has its waveform behind.</source>
        <translation>每条短线是一个音，长度即其保持的时间，下方的横条是延音踏板；有乐谱时会标出失误，并在下方显示乐谱记号；音频的背景是其波形。</translation>
    </message>
    <message>
        <source>estimated velocity, smoothed by voice</source>
        <translation>估计的力度值，按声部平滑</translation>
    </message>
    <message>
        <source>Estimated from the sound</source>
        <translation>根据声音估计</translation>
    </message>
    <message>
        <source>Sounding length, melody</source>
        <translation>发声时长（旋律）</translation>
    </message>
    <message>
        <source>Notes ring on here, so the sustain pedal seems to be down.</source>
        <translation>这里有音在持续，延音踏板似乎是踩下的。</translation>
    </message>
    <message>
        <source>This needs a MIDI take or the sound of a piano, with its score.</source>
        <translation>这需要 MIDI 演奏或钢琴录音，以及相应的乐谱。</translation>
    </message>
    <message>
        <source>pedal, where it can be heard</source>
        <translation>踏板（能听出之处）</translation>
    </message>
    <message>
        <source>This needs a MIDI take, or the sound of a piano.</source>
        <translation>这需要 MIDI 演奏或钢琴录音。</translation>
    </message>
    <message>
        <source>Estimated from the sound, with the pedal</source>
        <translation>根据声音估计，含踏板</translation>
    </message>
    <message>
        <source>Sounds for about %1 s, %2 of its length</source>
        <translation>大约响了 %1 秒，为其时值的 %2</translation>
    </message>
</context>
<context>
    <name>agogic::app::AssignDialog</name>
    <message>
        <source>Leave as it is</source>
        <translation>保持不变</translation>
    </message>
    <message>
        <source>It is the teacher&apos;s model, for all students</source>
        <translation>这是老师的示范，供所有学生参照</translation>
    </message>
    <message>
        <source>Assign the Take</source>
        <translation>指定演奏的归属</translation>
    </message>
    <message>
        <source>Assign %1 Takes</source>
        <translation>指定 %1 次演奏的归属</translation>
    </message>
    <message>
        <source>Choose from the lists, or type a new name.</source>
        <translation>从列表中选择，或输入新名称。</translation>
    </message>
    <message>
        <source>&amp;Student:</source>
        <translation>学生(&amp;S)：</translation>
    </message>
    <message>
        <source>&amp;Piece:</source>
        <translation>乐曲(&amp;P)：</translation>
    </message>
    <message>
        <source>&amp;Date:</source>
        <translation>日期(&amp;D)：</translation>
    </message>
</context>
<context>
    <name>agogic::app::AssignmentList</name>
    <message>
        <source>Assignments</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Set last time (%1)</source>
        <translation>上次布置（%1）</translation>
    </message>
    <message>
        <source>Set on %1 (%2)</source>
        <comment>a date, and a count of assignments</comment>
        <translation>%1布置（%2）</translation>
    </message>
</context>
<context>
    <name>agogic::app::AttemptsPanel</name>
    <message>
        <source>Earlier attempts</source>
        <translation>之前各遍</translation>
    </message>
    <message>
        <source>Practising</source>
        <translation>练习中</translation>
    </message>
    <message>
        <source>Play the shaded bars, pause, and play them again.</source>
        <translation>弹带底色的小节，停一下，再弹一遍。</translation>
    </message>
    <message>
        <source>Attempt %1</source>
        <translation>第 %1 遍</translation>
    </message>
    <message>
        <source>Attempt %1: %2</source>
        <translation>第 %1 遍：%2</translation>
    </message>
</context>
<context>
    <name>agogic::app::CatalogueModel</name>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>学生</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>乐曲</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Model take</source>
        <translation>示范演奏</translation>
    </message>
    <message>
        <source>No score</source>
        <translation>无乐谱</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>乐谱</translation>
    </message>
    <message>
        <source>%1 model take</source>
        <translation>%1 次示范演奏</translation>
    </message>
    <message>
        <source>%1 model takes</source>
        <translation>%1 次示范演奏</translation>
    </message>
    <message>
        <source>No takes yet</source>
        <translation>还没有演奏</translation>
    </message>
    <message>
        <source>%1 piece</source>
        <translation>%1 首乐曲</translation>
    </message>
    <message>
        <source>%1 pieces</source>
        <translation>%1 首乐曲</translation>
    </message>
    <message>
        <source>%1 take</source>
        <translation>%1 次演奏</translation>
    </message>
    <message>
        <source>%1 takes</source>
        <translation>%1 次演奏</translation>
    </message>
</context>
<context>
    <name>agogic::app::ComparePage</name>
    <message>
        <source>Rows show</source>
        <translation>各行显示</translation>
    </message>
    <message>
        <source>States</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Phrase ends</source>
        <translation>句尾</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>排序</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>年份</translation>
    </message>
    <message>
        <source>Cluster</source>
        <translation>聚类</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>对照</translation>
    </message>
    <message>
        <source>Strict time</source>
        <translation>严格节拍</translation>
    </message>
    <message>
        <source>The recording in view</source>
        <translation>当前录音</translation>
    </message>
    <message>
        <source>Each other, in all pairs</source>
        <translation>彼此两两对照</translation>
    </message>
    <message>
        <source>Through a spline</source>
        <translation>使用样条</translation>
    </message>
    <message>
        <source>Evens out the errors of single onsets, as in audio, and with them the shape of the bar.</source>
        <translation>抹平单个起音的误差（如音频中的误差），小节内部的起伏也会一并抹平。</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Even out overall levels</source>
        <translation>拉平整体水平</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Returns of</source>
        <translation>再现的主题</translation>
    </message>
    <message>
        <source>In the median of all</source>
        <translation>取全体的中位数</translation>
    </message>
</context>
<context>
    <name>agogic::app::ComparePanel</name>
    <message>
        <source>Against the others</source>
        <translation>与其他录音对照</translation>
    </message>
    <message>
        <source>Make version B</source>
        <translation>制作版本 B</translation>
    </message>
    <message>
        <source>Phrasing</source>
        <translation>分句</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>风格</translation>
    </message>
    <message>
        <source>Tempo curve</source>
        <translation>速度曲线</translation>
    </message>
    <message>
        <source>Distance by</source>
        <translation>距离依据</translation>
    </message>
    <message>
        <source>Phrase length</source>
        <translation>乐句长度</translation>
    </message>
    <message>
        <source>Click to see how their phrase ends match.</source>
        <translation>单击可查看两者的句尾如何匹配。</translation>
    </message>
    <message>
        <source>Nearest, by %1</source>
        <translation>最接近（按%1）</translation>
    </message>
    <message>
        <source>%1  ·  %2</source>
        <translation>%1  ·  %2</translation>
    </message>
    <message>
        <source>Possibly the same recording</source>
        <translation>可能是同一录音</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 和 %2</translation>
    </message>
    <message>
        <source>Their small irregularities correlate by %1.</source>
        <translation>两者细微波动的相关系数为 %1。</translation>
    </message>
    <message>
        <source>It is left out. Right-click it in the list to take it in again.</source>
        <translation>它已被排除。在列表中右键单击它即可重新纳入。</translation>
    </message>
    <message>
        <source>Departs most</source>
        <translation>偏离最大处</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1, once overall speeds are evened out. Click to hear.</source>
        <translation>%1（已拉平整体快慢）。单击试听。</translation>
    </message>
    <message>
        <source>No bar stands out.</source>
        <translation>没有特别突出的小节。</translation>
    </message>
    <message>
        <source>Open more recordings of this piece.</source>
        <translation>请打开此曲的更多录音。</translation>
    </message>
    <message>
        <source>Doubtful data</source>
        <translation>可疑数据</translation>
    </message>
    <message>
        <source>Impossible beats: %1. Right-click it in the list to leave it out.</source>
        <translation>不合理的拍：%1 个。在列表中右键单击它即可排除。</translation>
    </message>
    <message>
        <source>&lt;p&gt;Phrasing: where their phrases end. Style: the fitted parameters, wherever in the piece they show. Tempo curve: how their tempi rise and fall together. The rest: the same for that measure.</source>
        <translation>&lt;p&gt;分句：乐句在哪里结束。风格：拟合的参数，不论体现在曲中何处。速度曲线：速度如何一同起伏。其余各项：相应指标如何一同起伏。</translation>
    </message>
    <message>
        <source>It does not pass the filter.</source>
        <translation>它不符合筛选条件。</translation>
    </message>
</context>
<context>
    <name>agogic::app::Comparer</name>
    <message>
        <source>Analysing…</source>
        <translation>正在分析…</translation>
    </message>
    <message>
        <source>This recording has no beats to compare.</source>
        <translation>此录音没有可比较的拍点。</translation>
    </message>
    <message>
        <source>All recordings of this piece are left out.</source>
        <translation>此曲的所有录音都已被排除。</translation>
    </message>
    <message>
        <source>No recording of this piece passes the filter, plays that part and has what the distance goes by.</source>
        <translation>这首乐曲没有哪个录音既符合筛选条件，又弹了该范围，并具有距离所依据的数据。</translation>
    </message>
</context>
<context>
    <name>agogic::app::DetailsPanel</name>
    <message>
        <source>Timing</source>
        <translation>时间处理</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Additive</source>
        <translation>加法</translation>
    </message>
    <message>
        <source>Multiplicative</source>
        <translation>乘法</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>间隔</translation>
    </message>
    <message>
        <source>The model works on beats a minute, on their logarithm, or on the seconds between notes. Automatic is multiplicative, or additive under the published priors.</source>
        <translation>模型可基于每分钟拍数、其对数，或音与音之间的秒数。“自动”采用乘法模型，在论文先验下则采用加法模型。</translation>
    </message>
    <message>
        <source>Priors</source>
        <translation>先验</translation>
    </message>
    <message>
        <source>Adaptive</source>
        <translation>自适应</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>依照论文</translation>
    </message>
    <message>
        <source>Adaptive priors suit any piece. The published ones reproduce the papers, which studied mazurkas.</source>
        <translation>自适应先验适合任何乐曲。论文先验用于重现论文的结果，这些论文研究的是玛祖卡。</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>段落</translation>
    </message>
    <message>
        <source>By tempo marks</source>
        <translation>按速度标记</translation>
    </message>
    <message>
        <source>From the playing</source>
        <translation>根据演奏</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Each section has a mean tempo of its own. To draw one, select its bars and use the Mark menu.</source>
        <translation>每个段落有自己的平均速度。要划出一个段落，请选中其小节，再使用“标记”菜单。</translation>
    </message>
    <message>
        <source>Dynamics</source>
        <translation>力度</translation>
    </message>
    <message>
        <source>Markings, pitch</source>
        <translation>记号、音高</translation>
    </message>
    <message>
        <source>Markings alone</source>
        <translation>仅记号</translation>
    </message>
    <message>
        <source>Pitch alone</source>
        <translation>仅音高</translation>
    </message>
    <message>
        <source>Kinds, pitch</source>
        <translation>记号类别、音高</translation>
    </message>
    <message>
        <source>In context, pitch</source>
        <translation>上下文、音高</translation>
    </message>
    <message>
        <source>What explains the loudness. With kinds, all markings of one kind share a weight; in context, swells are told apart by the levels around them.</source>
        <translation>用什么来解释响度。选“记号类别”时，同类记号共用一个权重；选“上下文”时，渐强渐弱按其前后的力度级别加以区分。</translation>
    </message>
    <message>
        <source>Edit and Test the Priors…</source>
        <translation>编辑并检验先验…</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
</context>
<context>
    <name>agogic::app::DocumentStore</name>
    <message>
        <source>Change of Priors</source>
        <translation>更改先验</translation>
    </message>
    <message>
        <source>Change of Phrase Length</source>
        <translation>更改乐句长度</translation>
    </message>
    <message>
        <source>Change of Model</source>
        <translation>更改模型</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>That recording has been closed meanwhile.</source>
        <translation>该录音已被关闭。</translation>
    </message>
</context>
<context>
    <name>agogic::app::EditMenu</name>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Edit Beats</source>
        <translation>编辑拍点</translation>
    </message>
    <message>
        <source>Drag, add and delete beats and alignment points (E)</source>
        <translation>拖动、添加和删除拍点及对齐点（E）</translation>
    </message>
    <message>
        <source>Tap a Beat</source>
        <translation>打一拍</translation>
    </message>
    <message>
        <source>Click on the Beats</source>
        <translation>每拍播放节拍声</translation>
    </message>
    <message>
        <source>Clicks</source>
        <translation>节拍声</translation>
    </message>
    <message>
        <source>Hear a click on each beat, to check them by ear (C)</source>
        <translation>每拍播放一下节拍声，用耳朵核对拍点（C）</translation>
    </message>
    <message>
        <source>Clear the Corrections</source>
        <translation>清除校正</translation>
    </message>
    <message>
        <source>Do Without the Score</source>
        <translation>不用乐谱</translation>
    </message>
    <message>
        <source>Twice as Many Beats</source>
        <translation>拍数加倍</translation>
    </message>
    <message>
        <source>Three Times as Many Beats</source>
        <translation>拍数增至三倍</translation>
    </message>
    <message>
        <source>Half as Many Beats</source>
        <translation>拍数减半</translation>
    </message>
    <message>
        <source>A Third as Many Beats</source>
        <translation>拍数减至三分之一</translation>
    </message>
    <message>
        <source>Downbeat One Beat Earlier</source>
        <translation>强拍提前一拍</translation>
    </message>
    <message>
        <source>Downbeat One Beat Later</source>
        <translation>强拍推后一拍</translation>
    </message>
    <message>
        <source>Add a Point Here</source>
        <translation>在此添加点</translation>
    </message>
    <message>
        <source>Delete the Nearest Point</source>
        <translation>删除最近的点</translation>
    </message>
    <message>
        <source>Move the Nearest Point Earlier</source>
        <translation>前移最近的点</translation>
    </message>
    <message>
        <source>Move the Nearest Point Later</source>
        <translation>后移最近的点</translation>
    </message>
    <message>
        <source>Say Which Bar Begins Here…</source>
        <translation>指定从此处开始的小节…</translation>
    </message>
    <message>
        <source>Which Bar?</source>
        <translation>哪一小节？</translation>
    </message>
    <message>
        <source>The printed number of the bar that begins here:</source>
        <translation>从此处开始的小节在谱上的编号：</translation>
    </message>
    <message>
        <source>The movement:</source>
        <translation>乐章：</translation>
    </message>
</context>
<context>
    <name>agogic::app::EditingDialog</name>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
</context>
<context>
    <name>agogic::app::ExportMenu</name>
    <message>
        <source>E&amp;xport</source>
        <translation>导出(&amp;X)</translation>
    </message>
    <message>
        <source>Figure as PNG…</source>
        <translation>图（PNG）…</translation>
    </message>
    <message>
        <source>Figure as PDF…</source>
        <translation>图（PDF）…</translation>
    </message>
    <message>
        <source>Figure as SVG…</source>
        <translation>图（SVG）…</translation>
    </message>
    <message>
        <source>Findings as CSV…</source>
        <translation>要点（CSV）…</translation>
    </message>
    <message>
        <source> findings.csv</source>
        <translation> 要点.csv</translation>
    </message>
    <message>
        <source>Tempo as CSV…</source>
        <translation>速度（CSV）…</translation>
    </message>
    <message>
        <source> tempo.csv</source>
        <translation> 速度.csv</translation>
    </message>
    <message>
        <source>Sensitivity to the Priors as CSV…</source>
        <translation>先验敏感性（CSV）…</translation>
    </message>
    <message>
        <source> sensitivity.csv</source>
        <translation> 敏感性.csv</translation>
    </message>
    <message>
        <source>Phrase Ends as CSV…</source>
        <translation>句尾（CSV）…</translation>
    </message>
    <message>
        <source> phrases.csv</source>
        <translation> 乐句.csv</translation>
    </message>
    <message>
        <source>Matching as CSV…</source>
        <translation>匹配（CSV）…</translation>
    </message>
    <message>
        <source> matching.csv</source>
        <translation> 匹配.csv</translation>
    </message>
    <message>
        <source>Dynamics as CSV…</source>
        <translation>力度（CSV）…</translation>
    </message>
    <message>
        <source> dynamics.csv</source>
        <translation> 力度.csv</translation>
    </message>
    <message>
        <source>Voices as CSV…</source>
        <translation>声部（CSV）…</translation>
    </message>
    <message>
        <source> voices.csv</source>
        <translation> 声部.csv</translation>
    </message>
    <message>
        <source>Predicted Dynamics as CSV…</source>
        <translation>预测的力度（CSV）…</translation>
    </message>
    <message>
        <source> prediction.csv</source>
        <translation> 预测.csv</translation>
    </message>
    <message>
        <source>Worm as CSV…</source>
        <translation>蠕虫图（CSV）…</translation>
    </message>
    <message>
        <source> worm.csv</source>
        <translation> 蠕虫图.csv</translation>
    </message>
    <message>
        <source>Aligned Notes as CSV…</source>
        <translation>对齐的音符（CSV）…</translation>
    </message>
    <message>
        <source> notes.csv</source>
        <translation> 音符.csv</translation>
    </message>
    <message>
        <source>Aligned Notes as a Match File…</source>
        <translation>对齐的音符（match 文件）…</translation>
    </message>
    <message>
        <source>All Numbers as JSON…</source>
        <translation>全部数据（JSON）…</translation>
    </message>
    <message>
        <source>Version B as MIDI…</source>
        <translation>版本 B（MIDI）…</translation>
    </message>
    <message>
        <source>Version B as WAV…</source>
        <translation>版本 B（WAV）…</translation>
    </message>
    <message>
        <source>Version B as FLAC…</source>
        <translation>版本 B（FLAC）…</translation>
    </message>
    <message>
        <source>What Plays Now as WAV…</source>
        <translation>当前播放内容（WAV）…</translation>
    </message>
    <message>
        <source> practice.wav</source>
        <translation> 练习.wav</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>All Its Figures as PDF…</source>
        <translation>所有图（PDF）…</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1 文件 (*.%2)</translation>
    </message>
    <message>
        <source>For Sonic Visualiser</source>
        <translation>用于 Sonic Visualiser</translation>
    </message>
    <message>
        <source>For Audacity</source>
        <translation>用于 Audacity</translation>
    </message>
    <message>
        <source>Beats…</source>
        <translation>拍点…</translation>
    </message>
    <message>
        <source> beats</source>
        <translation> 拍点</translation>
    </message>
    <message>
        <source>States…</source>
        <translation>状态…</translation>
    </message>
    <message>
        <source> states</source>
        <translation> 状态</translation>
    </message>
    <message>
        <source>Phrase Boundaries…</source>
        <translation>乐句边界…</translation>
    </message>
    <message>
        <source> phrases</source>
        <translation> 乐句</translation>
    </message>
    <message>
        <source>Score as PDF…</source>
        <translation>乐谱（PDF）…</translation>
    </message>
    <message>
        <source> score</source>
        <translation> 乐谱</translation>
    </message>
    <message>
        <source>Score as SVG…</source>
        <translation>乐谱（SVG）…</translation>
    </message>
    <message>
        <source>Score as PNG…</source>
        <translation>乐谱（PNG）…</translation>
    </message>
    <message>
        <source>Figure for Print…</source>
        <translation>印刷用图…</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Touch as CSV…</source>
        <translation>触键（CSV）…</translation>
    </message>
    <message>
        <source> touch.csv</source>
        <translation> 触键.csv</translation>
    </message>
    <message>
        <source>Intonation as CSV…</source>
        <translation>音准（CSV）…</translation>
    </message>
    <message>
        <source> intonation.csv</source>
        <translation> 音准.csv</translation>
    </message>
    <message>
        <source>Figures (*.pdf *.svg *.png)</source>
        <translation>图 (*.pdf *.svg *.png)</translation>
    </message>
    <message>
        <source>%1 as CSV…</source>
        <translation>%1（CSV）…</translation>
    </message>
</context>
<context>
    <name>agogic::app::FigureDialog</name>
    <message>
        <source>Panel</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Group by</source>
        <translation>分组依据</translation>
    </message>
    <message>
        <source>Save its numbers beside it, as CSV</source>
        <translation>同时把数据另存为 CSV</translation>
    </message>
    <message>
        <source>At its printed size</source>
        <translation>按印刷尺寸显示</translation>
    </message>
    <message>
        <source>Figure for Print</source>
        <translation>印刷用图</translation>
    </message>
    <message>
        <source>Lane: %1</source>
        <translation>轨道：%1</translation>
    </message>
    <message>
        <source>Performers</source>
        <translation>演奏者</translation>
    </message>
    <message>
        <source>Those that are ticked are drawn or named, against all the rest.</source>
        <translation>勾选的录音会被画出或标名，其余录音作为背景。</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>No recording plays enough of “%1”.</source>
        <translation>没有哪个录音把“%1”弹得足够多。</translation>
    </message>
    <message>
        <source>%1 × %2 mm.</source>
        <translation>%1 × %2 毫米。</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>正在分析…</translation>
    </message>
</context>
<context>
    <name>agogic::app::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open takes, scores, tables or a project (Ctrl+O)</source>
        <translation>打开演奏、乐谱、表格或项目（Ctrl+O）</translation>
    </message>
    <message>
        <source>Open a &amp;Folder…</source>
        <translation>打开文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>Open a Folder</source>
        <translation>打开文件夹</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open the &amp;Example</source>
        <translation>打开示例(&amp;E)</translation>
    </message>
    <message>
        <source>Open &amp;As</source>
        <translation>打开为(&amp;A)</translation>
    </message>
    <message>
        <source>Beats of a Take…</source>
        <translation>演奏的拍点…</translation>
    </message>
    <message>
        <source>Score…</source>
        <translation>乐谱…</translation>
    </message>
    <message>
        <source>Loudness Table…</source>
        <translation>响度表…</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>保存项目(&amp;S)</translation>
    </message>
    <message>
        <source>Sa&amp;ve Project As…</source>
        <translation>项目另存为(&amp;V)…</translation>
    </message>
    <message>
        <source>Nothing Yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>&amp;Close File</source>
        <translation>关闭文件(&amp;C)</translation>
    </message>
    <message>
        <source>Close A&amp;ll</source>
        <translation>全部关闭(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>No Score Is Open</source>
        <translation>未打开乐谱</translation>
    </message>
    <message>
        <source>Unsaved Work</source>
        <translation>未保存的工作</translation>
    </message>
    <message>
        <source>Save your corrections as a project?</source>
        <translation>将您的校正保存为项目吗？</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>保存对 %1 的更改吗？</translation>
    </message>
    <message>
        <source>Don&apos;t Save</source>
        <translation>不保存</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>Agogic projects (*.agogic)</source>
        <translation>Agogic 项目 (*.agogic)</translation>
    </message>
    <message>
        <source>Where is %1?</source>
        <translation>%1 在哪里？</translation>
    </message>
    <message>
        <source>Audio, takes, scores, tables and projects (*.%1);;All files (*)</source>
        <translation>音频、演奏、乐谱、表格和项目 (*.%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Project Changed</source>
        <translation>项目已更改</translation>
    </message>
    <message>
        <source>Another window or program has saved %1 since you opened it. Replacing it would erase that work.</source>
        <translation>在您打开 %1 之后，另一个窗口或程序保存了它。替换会抹去那些工作。</translation>
    </message>
    <message>
        <source>Save Under Another Name…</source>
        <translation>以其他名称保存…</translation>
    </message>
    <message>
        <source>Replace It</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 副本</translation>
    </message>
    <message>
        <source>&amp;Manifest…</source>
        <translation>清单(&amp;M)…</translation>
    </message>
    <message>
        <source>Methods &amp;Paragraph…</source>
        <translation>方法说明(&amp;P)…</translation>
    </message>
    <message>
        <source>Close Score</source>
        <translation>关闭乐谱</translation>
    </message>
</context>
<context>
    <name>agogic::app::FindingsList</name>
    <message>
        <source>What happened</source>
        <translation>演奏要点</translation>
    </message>
    <message>
        <source>Reword…</source>
        <translation>改写…</translation>
    </message>
    <message>
        <source>Bring Back</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Enter loops the bars, F2 rewords, Delete dismisses, Insert ticks or unticks, and Ctrl with Up or Down moves a point.</source>
        <translation>Enter 循环播放小节，F2 改写，Delete 忽略，Insert 勾选或取消，Ctrl 加上下方向键移动一项。</translation>
    </message>
    <message>
        <source>Not ticked</source>
        <translation>未勾选</translation>
    </message>
    <message>
        <source>Leave Out of the Report</source>
        <translation>不写入报告</translation>
    </message>
    <message>
        <source>Keep for the Report</source>
        <translation>写入报告</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Practise These Bars</source>
        <translation>练习这些小节</translation>
    </message>
    <message>
        <source>Practise These Bars (Needs a Written Score)</source>
        <translation>练习这些小节（需要乐谱）</translation>
    </message>
</context>
<context>
    <name>agogic::app::Focus</name>
    <message>
        <source>Analysing…</source>
        <translation>正在分析…</translation>
    </message>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>分析已取消。</translation>
    </message>
    <message>
        <source>This recording cannot be analysed.</source>
        <translation>无法分析此录音。</translation>
    </message>
    <message>
        <source>The take is analysed once the recording stops.</source>
        <translation>录制结束后即分析这次演奏。</translation>
    </message>
</context>
<context>
    <name>agogic::app::Following</name>
    <message>
        <source>Target Tempo</source>
        <translation>目标速度</translation>
    </message>
</context>
<context>
    <name>agogic::app::FormDialog</name>
    <message>
        <source>Not played</source>
        <translation>未弹</translation>
    </message>
    <message>
        <source>Played once</source>
        <translation>弹了 1 遍</translation>
    </message>
    <message>
        <source>Played %1 times</source>
        <translation>弹了 %1 遍</translation>
    </message>
    <message>
        <source>The bars of this recording are only estimated. Check them before you name any.</source>
        <translation>此录音的小节只是估计值。命名之前请先核对。</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Save as Table…</source>
        <translation>存为表格(&amp;S)…</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>曲式</translation>
    </message>
    <message>
        <source>Sections hold for every recording of the piece, and nest by their bars. A, A′ and A″ are one theme. Type in a cell to change it; Ctrl+Z undoes.</source>
        <translation>段落适用于该乐曲的所有录音，并按小节范围嵌套。A、A′ 和 A″ 是同一个主题。在单元格中输入即可修改；Ctrl+Z 可撤销。</translation>
    </message>
    <message>
        <source>Write bars as 9-16, as 9- to the end, as 8:3-16:2 with beats, or as 2/9-16 in the second movement.</source>
        <translation>小节可写作 9-16；9- 表示直到结尾；8:3-16:2 带拍；2/9-16 表示在第二乐章。</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>段落</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>小节</translation>
    </message>
    <message>
        <source>In the recording shown</source>
        <translation>在当前录音中</translation>
    </message>
    <message>
        <source>&amp;New section:</source>
        <translation>新段落(&amp;N)：</translation>
    </message>
    <message>
        <source>Name of the new section</source>
        <translation>新段落的名称</translation>
    </message>
    <message>
        <source>&amp;Bars:</source>
        <translation>小节(&amp;B)：</translation>
    </message>
    <message>
        <source>Bars of the new section</source>
        <translation>新段落的小节</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>导入(&amp;I)</translation>
    </message>
    <message>
        <source>The Score&apos;s Rehearsal Marks</source>
        <translation>乐谱的排练记号</translation>
    </message>
    <message>
        <source>A Table or a Label File…</source>
        <translation>表格或标签文件…</translation>
    </message>
    <message>
        <source>A section needs a name and its bars.</source>
        <translation>段落需要名称和小节范围。</translation>
    </message>
    <message>
        <source>New Section of the Form</source>
        <translation>新建曲式段落</translation>
    </message>
    <message>
        <source>Change of the Form</source>
        <translation>更改曲式</translation>
    </message>
    <message>
        <source>Deletion of Sections</source>
        <translation>删除段落</translation>
    </message>
    <message>
        <source>Import the Form</source>
        <translation>导入曲式</translation>
    </message>
    <message>
        <source>Tables and labels (*.csv *.tsv *.txt *.xlsx *.svl *.lab);;All files (*)</source>
        <translation>表格和标签 (*.csv *.tsv *.txt *.xlsx *.svl *.lab);;所有文件 (*)</translation>
    </message>
    <message>
        <source>This piece has sections already.</source>
        <translation>这首乐曲已有段落。</translation>
    </message>
    <message>
        <source>Add to Them</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Replace Them</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Sections imported: %1</source>
        <translation>已导入段落：%1</translation>
    </message>
    <message>
        <source>Save the Form</source>
        <translation>保存曲式</translation>
    </message>
    <message>
        <source>%1 form</source>
        <translation>%1 曲式</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>表格 (*.csv)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Guide for Teachers</source>
        <translation>教师指南</translation>
    </message>
    <message>
        <source>Guide for Musicologists</source>
        <translation>音乐学者指南</translation>
    </message>
    <message>
        <source>Guide for Listeners</source>
        <translation>听众指南</translation>
    </message>
    <message>
        <source>&amp;Reading the Lanes</source>
        <translation>如何看各轨道(&amp;R)</translation>
    </message>
    <message>
        <source>&lt;p&gt;Click to move the playhead, and drag to select bars. Space plays, A and B switch between the original and the smoothed version, L loops, and [ and ] change the speed. Ctrl+wheel zooms, and 0 shows all. R records a take. E edits the beats, T taps them during playback, and C clicks on them. S says that the selected bars were meant to be steady, and P that they are one phrase. N goes to the next performer, and X to the one that is matched, at the same place. Shift and the arrows select bars, and M comments on them.</source>
        <translation>&lt;p&gt;单击可移动播放头，拖动可选择小节。空格键播放，A 和 B 在原版与平滑版之间切换，L 循环，[ 和 ] 改变倍速。Ctrl+滚轮缩放，0 显示全曲。R 录制演奏。E 编辑拍点，T 在播放时打拍，C 在每拍播放节拍声。S 指明所选小节的本意是速度稳定，P 指明它们是一个乐句。N 在同一位置转到下一位演奏者，X 转到与之匹配的那一位。Shift 加方向键选择小节，M 为其添加批注。</translation>
    </message>
    <message>
        <source>Reading the Lanes</source>
        <translation>如何看各轨道</translation>
    </message>
    <message>
        <source>&amp;About Agogic</source>
        <translation>关于 Agogic(&amp;A)</translation>
    </message>
    <message>
        <source>About Agogic</source>
        <translation>关于 Agogic</translation>
    </message>
    <message>
        <source>&lt;p&gt;&lt;b&gt;Agogic %1&lt;/b&gt; shows and plays back how a piece was performed.&lt;p&gt;The tempo model is that of McDonald, McBride, Gu and Raphael (2021), and the phrase model that of Guichaoua, Lascabettes and Chew (2024). The models of intervals and of voices are those of Gu and Raphael (2012), and the model of markings is that of Grachten, Cancino Chacón and Widmer.&lt;p&gt;The German, French and Chinese texts are model-translated.&lt;p&gt;Free software under the GNU General Public License, version 3 or later.</source>
        <translation>&lt;p&gt;&lt;b&gt;Agogic %1&lt;/b&gt; 展示并回放一首乐曲是如何演奏的。&lt;p&gt;速度模型来自 McDonald、McBride、Gu 和 Raphael（2021），乐句模型来自 Guichaoua、Lascabettes 和 Chew（2024）。间隔模型和声部模型来自 Gu 和 Raphael（2012），记号模型来自 Grachten、Cancino Chacón 和 Widmer。&lt;p&gt;德文、法文和中文文本由模型翻译。&lt;p&gt;本程序是自由软件，采用 GNU 通用公共许可证第 3 版或更高版本。</translation>
    </message>
</context>
<context>
    <name>agogic::app::LessonMenu</name>
    <message>
        <source>&amp;Lesson</source>
        <translation>课堂(&amp;L)</translation>
    </message>
    <message>
        <source>Comment…</source>
        <translation>批注…</translation>
    </message>
    <message>
        <source>Write a comment on the selected bars, or on the bar at the playhead (M)</source>
        <translation>为所选小节或播放头所在的小节写批注（M）</translation>
    </message>
    <message>
        <source>Date of This Take…</source>
        <translation>本次演奏的日期…</translation>
    </message>
    <message>
        <source>Review Against</source>
        <translation>点评参照</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>报告…</translation>
    </message>
    <message>
        <source>Report with Sound Clips…</source>
        <translation>报告（附声音片段）…</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>纸张</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>a size of paper</comment>
        <translation>Letter</translation>
    </message>
    <message>
        <source>Choice of Reference</source>
        <translation>选择参照</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>无</translation>
    </message>
    <message>
        <source>The Range of All the Others</source>
        <translation>其他所有录音的范围</translation>
    </message>
    <message>
        <source>Open another recording of the piece first</source>
        <translation>请先打开此曲的另一个录音</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>批注</translation>
    </message>
    <message>
        <source>Reword</source>
        <translation>改写</translation>
    </message>
    <message>
        <source>%1. Leave it empty to have the first wording back.</source>
        <translation>%1。留空即可恢复最初的措辞。</translation>
    </message>
    <message>
        <source>Rewording</source>
        <translation>改写</translation>
    </message>
    <message>
        <source>Change to the Findings</source>
        <translation>更改要点</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>The day on which %1 was played:</source>
        <translation>%1 的演奏日期：</translation>
    </message>
    <message>
        <source>Change of Date</source>
        <translation>更改日期</translation>
    </message>
    <message>
        <source> report.pdf</source>
        <translation> 报告.pdf</translation>
    </message>
    <message>
        <source>%1 clips</source>
        <translation>%1 片段</translation>
    </message>
    <message>
        <source>Target Tempo…</source>
        <translation>目标速度…</translation>
    </message>
    <message>
        <source>No Target Tempo</source>
        <translation>不设目标速度</translation>
    </message>
    <message>
        <source>Target Tempo</source>
        <translation>目标速度</translation>
    </message>
    <message>
        <source>How to practise it</source>
        <translation>怎么练</translation>
    </message>
    <message>
        <source>Change of Order</source>
        <translation>更改顺序</translation>
    </message>
    <message>
        <source>The tempo to aim for, in beats a minute. This take is at about %1.</source>
        <translation>目标速度，单位为拍/分。这次演奏约为 %1。</translation>
    </message>
    <message>
        <source>Spoken Comment…</source>
        <translation>语音批注…</translation>
    </message>
    <message>
        <source>See the report, and save it as a PDF or for a phone (Ctrl+P)</source>
        <translation>查看报告，并存为 PDF 或手机版（Ctrl+P）</translation>
    </message>
    <message>
        <source>Report for a Phone…</source>
        <translation>手机版报告…</translation>
    </message>
    <message>
        <source> report.html</source>
        <translation> 报告.html</translation>
    </message>
</context>
<context>
    <name>agogic::app::LibraryLink</name>
    <message>
        <source>A take is still being recorded or read. Open another piece when that has ended.</source>
        <translation>仍在录制或读取演奏。请等结束后再打开其他乐曲。</translation>
    </message>
    <message>
        <source>A blind test is running. Open another piece when that has ended.</source>
        <translation>盲听测试正在进行。请等结束后再打开其他乐曲。</translation>
    </message>
    <message>
        <source>Your last change is not in the library. It is tried again with the next, or you can save a project. %1</source>
        <translation>最后一次更改未存入资料库。下次更改时会重试，您也可以保存为项目。%1</translation>
    </message>
    <message>
        <source>Filing…</source>
        <translation>正在归档…</translation>
    </message>
    <message>
        <source>The take is in the library.</source>
        <translation>演奏已存入资料库。</translation>
    </message>
    <message>
        <source>The take is in the inbox.</source>
        <translation>演奏已放入收件箱。</translation>
    </message>
    <message>
        <source>Filing</source>
        <translation>归档</translation>
    </message>
    <message>
        <source>The watched folder had new files. %1</source>
        <translation>监视的文件夹中有新文件。%1</translation>
    </message>
</context>
<context>
    <name>agogic::app::LibraryMenu</name>
    <message>
        <source>Backups of the library (*.%1)</source>
        <translation>资料库备份 (*.%1)</translation>
    </message>
    <message>
        <source>Li&amp;brary</source>
        <translation>资料库(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Show the Library</source>
        <translation>显示资料库(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;New Student…</source>
        <translation>新学生(&amp;N)…</translation>
    </message>
    <message>
        <source>Add &amp;Files…</source>
        <translation>添加文件(&amp;F)…</translation>
    </message>
    <message>
        <source>Add a F&amp;older…</source>
        <translation>添加文件夹(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Watch a Folder…</source>
        <translation>监视文件夹(&amp;W)…</translation>
    </message>
    <message>
        <source>S&amp;top Watching</source>
        <translation>停止监视(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Back Up…</source>
        <translation>备份(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Restore a Backup…</source>
        <translation>恢复备份(&amp;R)…</translation>
    </message>
    <message>
        <source>Add Scores and Recordings</source>
        <translation>添加乐谱和录音</translation>
    </message>
    <message>
        <source>Add a Folder</source>
        <translation>添加文件夹</translation>
    </message>
    <message>
        <source>New Student</source>
        <translation>新学生</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>姓名：</translation>
    </message>
    <message>
        <source>Watch a Folder</source>
        <translation>监视文件夹</translation>
    </message>
    <message>
        <source>Library %1</source>
        <translation>资料库 %1</translation>
    </message>
    <message>
        <source>Back Up the Library</source>
        <translation>备份资料库</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>正在备份…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Restore a Backup</source>
        <translation>恢复备份</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Restore the library from %1?</source>
        <translation>要从 %1 恢复资料库吗？</translation>
    </message>
    <message>
        <source>The backup takes the place of all that the library holds now.</source>
        <translation>备份将取代资料库现有的全部内容。</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>正在恢复…</translation>
    </message>
    <message>
        <source>The library has been restored.</source>
        <translation>资料库已恢复。</translation>
    </message>
</context>
<context>
    <name>agogic::app::LibraryWindow</name>
    <message>
        <source>Library</source>
        <translation>资料库</translation>
    </message>
    <message>
        <source>Search by name, piece, date or comment</source>
        <translation>按姓名、乐曲、日期或批注搜索</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>学生</translation>
    </message>
    <message>
        <source>Inbox</source>
        <translation>收件箱</translation>
    </message>
    <message>
        <source>Scores and Model Takes</source>
        <translation>乐谱和示范演奏</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Assign…</source>
        <translation>指定归属…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>重命名…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Write a project for each of the student&apos;s pieces</source>
        <translation>为这名学生的每首乐曲写出一个项目</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>删除…</translation>
    </message>
    <message>
        <source>Inbox (%1)</source>
        <translation>收件箱（%1）</translation>
    </message>
    <message>
        <source>Drop files or folders here to file them.</source>
        <translation>把文件或文件夹拖到这里即可归档。</translation>
    </message>
    <message>
        <source>Watching the folder “%1”.</source>
        <translation>正在监视文件夹“%1”。</translation>
    </message>
    <message>
        <source>Nothing here matches the search.</source>
        <translation>这里没有符合搜索的内容。</translation>
    </message>
    <message>
        <source>The inbox is empty. A take waits here while its student or its piece is unsure.</source>
        <translation>收件箱是空的。学生或乐曲不确定的演奏会在这里等待处理。</translation>
    </message>
    <message>
        <source>Drop the scores that you teach here. A take with “teacher” or “model” in its name or folder becomes the reference for all students.</source>
        <translation>把您教的乐谱拖到这里。文件名或文件夹名含“老师”或“示范”的演奏会成为所有学生的参照。</translation>
    </message>
    <message>
        <source>Drop scores and your students&apos; recordings here. Each take finds its piece from its notes, and its student from its folder or its name. Whatever is unsure waits in the inbox.</source>
        <translation>把乐谱和学生的录音拖到这里。每次演奏会按音符找到乐曲，按文件夹或文件名找到学生。不确定的会留在收件箱。</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Title:</source>
        <translation>标题：</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>姓名：</translation>
    </message>
    <message>
        <source>Export Into</source>
        <translation>导出到</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>正在导出…</translation>
    </message>
    <message>
        <source>Wrote %1 project into %2.</source>
        <translation>已将 %1 个项目写入 %2。</translation>
    </message>
    <message>
        <source>Wrote %1 projects into %2.</source>
        <translation>已将 %1 个项目写入 %2。</translation>
    </message>
    <message>
        <source>Delete %1 from the library?</source>
        <translation>要从资料库中删除 %1 吗？</translation>
    </message>
    <message>
        <source>All of this student&apos;s takes and comments go too. Takes: %1.</source>
        <translation>这名学生的全部演奏和批注也会删除。演奏数：%1。</translation>
    </message>
    <message>
        <source>Delete the score and the model takes of “%1”?</source>
        <translation>要删除“%1”的乐谱和示范演奏吗？</translation>
    </message>
    <message>
        <source>The students&apos; takes of it go to the inbox.</source>
        <translation>学生对该曲的演奏会移到收件箱。</translation>
    </message>
    <message>
        <source>Delete this take and its comments?</source>
        <translation>要删除这次演奏及其批注吗？</translation>
    </message>
    <message>
        <source>Delete %1 takes and their comments?</source>
        <translation>要删除 %1 次演奏及其批注吗？</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Deleting…</source>
        <translation>正在删除…</translation>
    </message>
    <message>
        <source>Deleted.</source>
        <translation>已删除。</translation>
    </message>
    <message>
        <source>This cannot be undone. Backups, exports, the files that you added and the folder into which takes are recorded are not touched.</source>
        <translation>此操作无法撤销。备份、导出的文件、您添加的原文件和存放所录演奏的文件夹不受影响。</translation>
    </message>
</context>
<context>
    <name>agogic::app::ListenResults</name>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation>导出为 CSV…</translation>
    </message>
    <message>
        <source>listening results</source>
        <translation>盲听结果</translation>
    </message>
    <message>
        <source>Pair of versions</source>
        <translation>版本组合</translation>
    </message>
    <message>
        <source>Another File…</source>
        <translation>其他文件…</translation>
    </message>
    <message>
        <source>File for the Answers</source>
        <translation>保存回答的文件</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1 文件 (*.%2)</translation>
    </message>
    <message>
        <source>Each answer is saved at once in “%1”.</source>
        <translation>每个回答都会立即保存到“%1”。</translation>
    </message>
    <message>
        <source>Nobody has answered yet.</source>
        <translation>还没有人回答。</translation>
    </message>
    <message>
        <source>p is how often guessing alone would get as many right.</source>
        <translation>p 是仅凭猜测也能答对这么多的概率。</translation>
    </message>
    <message>
        <source>The share leaves out “similar”. p is how often chance alone would give answers as one-sided.</source>
        <translation>占比不计“相近”。p 是仅凭偶然也会出现如此一边倒的回答的概率。</translation>
    </message>
</context>
<context>
    <name>agogic::app::ListenSetup</name>
    <message>
        <source>Smoothing of version B</source>
        <translation>版本 B 的平滑程度</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>对照</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>Excerpts</source>
        <translation>片段</translation>
    </message>
    <message>
        <source>First bar</source>
        <translation>起始小节</translation>
    </message>
    <message>
        <source>Last bar</source>
        <translation>结束小节</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>轮数</translation>
    </message>
    <message>
        <source>Listener</source>
        <translation>听者</translation>
    </message>
    <message>
        <source>Start the Test</source>
        <translation>开始测试</translation>
    </message>
    <message>
        <source>Which is better?</source>
        <translation>哪个更好？</translation>
    </message>
    <message>
        <source>Can they be told apart? (ABX)</source>
        <translation>能否分辨？（ABX）</translation>
    </message>
    <message>
        <source>How often each excerpt comes</source>
        <translation>每个片段出现的次数</translation>
    </message>
    <message>
        <source>A name or a number</source>
        <translation>姓名或编号</translation>
    </message>
    <message>
        <source>Blind listening</source>
        <translation>盲听</translation>
    </message>
    <message>
        <source>Double-click one to hear it.</source>
        <translation>双击可试听。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>小节</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Change of Excerpts</source>
        <translation>更改片段</translation>
    </message>
    <message>
        <source>version B: %1</source>
        <translation>版本 B：%1</translation>
    </message>
    <message>
        <source>Choose two different versions.</source>
        <translation>请选择两个不同的版本。</translation>
    </message>
    <message>
        <source>Choose a file for the answers.</source>
        <translation>请选择保存回答的文件。</translation>
    </message>
    <message>
        <source>Matching the levels…</source>
        <translation>正在统一音量…</translation>
    </message>
    <message>
        <source>Trials: %1</source>
        <translation>题数：%1</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>乐章</translation>
    </message>
    <message>
        <source>Two versions, or two takes, come in random order and at the same level. Nothing shows which is which.</source>
        <translation>两个版本或两次演奏以随机顺序、相同音量播放，不会显示哪个是哪个。</translation>
    </message>
    <message>
        <source>another take: %1</source>
        <translation>另一次演奏：%1</translation>
    </message>
    <message>
        <source>Add an excerpt that both play in one go.</source>
        <translation>请添加一个两者都连贯弹完的片段。</translation>
    </message>
</context>
<context>
    <name>agogic::app::LivePage</name>
    <message>
        <source>Count In</source>
        <translation>预备拍</translation>
    </message>
    <message>
        <source>Click one bar when a take with a score starts</source>
        <translation>有乐谱的演奏开始时先打一小节拍子</translation>
    </message>
    <message>
        <source>Metronome</source>
        <translation>节拍器</translation>
    </message>
    <message>
        <source>Click all through a take with a score</source>
        <translation>有乐谱的演奏全程打拍子</translation>
    </message>
    <message>
        <source>Mark Wrong Notes</source>
        <translation>标出错音</translation>
    </message>
    <message>
        <source>Show wrong notes from a MIDI instrument as they are played</source>
        <translation>弹奏时即时显示 MIDI 乐器的错音</translation>
    </message>
    <message>
        <source>Tempo, in beats a minute</source>
        <translation>速度（拍/分）</translation>
    </message>
    <message>
        <source>In beats a minute, for the metronome and as the target</source>
        <translation>单位为拍/分，用于节拍器和目标速度</translation>
    </message>
    <message>
        <source>Draw the tempo against</source>
        <translation>速度的对照对象</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>对照</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>The target tempo</source>
        <translation>目标速度</translation>
    </message>
    <message>
        <source>These notes are not in those bars.</source>
        <translation>这些音不在那几个小节里。</translation>
    </message>
    <message>
        <source>These notes are not in the score.</source>
        <translation>这些音不在乐谱里。</translation>
    </message>
    <message>
        <source>Engraving…</source>
        <translation>正在制谱…</translation>
    </message>
</context>
<context>
    <name>agogic::app::LiveTake</name>
    <message>
        <source>Recording</source>
        <translation>录音</translation>
    </message>
</context>
<context>
    <name>agogic::app::LookControls</name>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>单栏</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>双栏</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Type size</source>
        <translation>字号</translation>
    </message>
    <message>
        <source>pt</source>
        <translation>磅</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>灰度</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
    <message>
        <source>as it needs</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Width, height</source>
        <translation>宽度、高度</translation>
    </message>
</context>
<context>
    <name>agogic::app::MainWindow</name>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Saved in %1</source>
        <translation>已保存到 %1</translation>
    </message>
    <message>
        <source>Added %1</source>
        <translation>已添加 %1</translation>
    </message>
    <message>
        <source>Agogic</source>
        <translation>Agogic</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>录音</translation>
    </message>
    <message>
        <source>Ctrl+click one to match it.</source>
        <translation>Ctrl+单击可与之匹配。</translation>
    </message>
</context>
<context>
    <name>agogic::app::ManifestDialog</name>
    <message>
        <source>No Score</source>
        <translation>无乐谱</translation>
    </message>
    <message>
        <source>&amp;Rename Column…</source>
        <translation>重命名列(&amp;R)…</translation>
    </message>
    <message>
        <source>Re&amp;move Column</source>
        <translation>移除列(&amp;M)</translation>
    </message>
    <message>
        <source>Manifest</source>
        <translation>清单</translation>
    </message>
    <message>
        <source>Type in a cell, or paste from a spreadsheet. To change many rows at once, select their cells and type. A score holds for its whole piece. Ctrl+Z undoes.</source>
        <translation>在单元格中输入，或从电子表格粘贴。要一次修改多行，请选中相应单元格后输入。乐谱适用于整首乐曲。Ctrl+Z 可撤销。</translation>
    </message>
    <message>
        <source>&amp;Add Column…</source>
        <translation>添加列(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Save as CSV…</source>
        <translation>存为 CSV(&amp;S)…</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>录音</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Sort by This Column</source>
        <translation>按此列排序</translation>
    </message>
    <message>
        <source>A recording&apos;s file and column cannot be changed.</source>
        <translation>录音的文件和列不能更改。</translation>
    </message>
    <message>
        <source>A recording keeps its piece and its performer until you type others.</source>
        <translation>在您输入新值之前，录音会保留原来的乐曲和演奏者。</translation>
    </message>
    <message>
        <source>Nothing was pasted: the clipboard has %1 × %2 cells, and from here there is room for %3 × %4.</source>
        <translation>没有粘贴：剪贴板中有 %1 × %2 个单元格，而从此处起只能容纳 %3 × %4 个。</translation>
    </message>
    <message>
        <source>Add a Column</source>
        <translation>添加列</translation>
    </message>
    <message>
        <source>Rename the Column</source>
        <translation>重命名列</translation>
    </message>
    <message>
        <source>Its name, such as school or teacher:</source>
        <translation>列名，如“学派”或“老师”：</translation>
    </message>
    <message>
        <source>Save the Manifest</source>
        <translation>保存清单</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>表格 (*.csv)</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>正在保存…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Saved %1. Some of its files are only inside a project, or are gone. Correct their paths before you open it.</source>
        <translation>已保存 %1。其中有些文件只存在于项目内部，或已丢失。打开之前请先更正它们的路径。</translation>
    </message>
</context>
<context>
    <name>agogic::app::ManifestModel</name>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>乐曲</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>乐谱</translation>
    </message>
    <message>
        <source>Performer</source>
        <translation>演奏者</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>年份</translation>
    </message>
    <message>
        <source>A column needs a name.</source>
        <translation>列需要名称。</translation>
    </message>
    <message>
        <source>A manifest uses “%1” for a column of its own. Choose another name.</source>
        <translation>“%1”是清单自带的列名。请换一个名称。</translation>
    </message>
    <message>
        <source>There is a column “%1” already.</source>
        <translation>已有“%1”列。</translation>
    </message>
</context>
<context>
    <name>agogic::app::MarkMenu</name>
    <message>
        <source>&amp;Mark</source>
        <translation>标记(&amp;M)</translation>
    </message>
    <message>
        <source>Drag across a lane to select bars</source>
        <translation>在轨道上拖动以选择小节</translation>
    </message>
    <message>
        <source>Meant to Be Steady</source>
        <translation>本意是稳定</translation>
    </message>
    <message>
        <source>Meant to Slow Down</source>
        <translation>本意是渐慢</translation>
    </message>
    <message>
        <source>Meant to Speed Up</source>
        <translation>本意是渐快</translation>
    </message>
    <message>
        <source>Let the Model Decide</source>
        <translation>由模型决定</translation>
    </message>
    <message>
        <source>One Section, with Its Own Tempo</source>
        <translation>设为段落，速度独立</translation>
    </message>
    <message>
        <source>Forget My Sections</source>
        <translation>清除我的段落</translation>
    </message>
    <message>
        <source>One Phrase, to Learn From</source>
        <translation>设为乐句，供模型学习</translation>
    </message>
    <message>
        <source>Forget My Phrases</source>
        <translation>清除我的乐句</translation>
    </message>
    <message>
        <source>Use My Phrases in All Recordings</source>
        <translation>在所有录音中使用我的乐句</translation>
    </message>
    <message>
        <source>Forget My Phrases in All Recordings</source>
        <translation>清除所有录音中我的乐句</translation>
    </message>
    <message>
        <source>Name These Bars in the Form…</source>
        <translation>在曲式中为这些小节命名…</translation>
    </message>
    <message>
        <source>Edit the Form…</source>
        <translation>编辑曲式…</translation>
    </message>
    <message>
        <source>Name a Section</source>
        <translation>为段落命名</translation>
    </message>
    <message>
        <source>The name of bars %1, in every recording of the piece:</source>
        <translation>第 %1 小节的名称（适用于该乐曲的所有录音）：</translation>
    </message>
</context>
<context>
    <name>agogic::app::MeterControl</name>
    <message>
        <source>The number of beats before the first bar line.</source>
        <translation>第一条小节线之前的拍数。</translation>
    </message>
    <message>
        <source>Metre</source>
        <translation>拍号</translation>
    </message>
    <message>
        <source>Pickup</source>
        <translation>弱起</translation>
    </message>
    <message>
        <source>The score sets the metre.</source>
        <translation>拍号由乐谱决定。</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>Time signature, such as 7/8:</source>
        <translation>拍号，如 7/8：</translation>
    </message>
    <message>
        <source>“%1” is not a time signature. Type one such as 7/8:</source>
        <translation>“%1”不是拍号。请输入拍号，如 7/8：</translation>
    </message>
</context>
<context>
    <name>agogic::app::NoticeArea</name>
    <message>
        <source>%1 What was played until then is in %2.</source>
        <translation>%1 此前弹奏的内容已保存到 %2。</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>丢弃</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>查找…</translation>
    </message>
    <message>
        <source>Go On Without the Score</source>
        <translation>不用乐谱继续</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>Beats</source>
        <translation>拍数</translation>
    </message>
    <message>
        <source>Downbeat</source>
        <translation>强拍</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Agogic did not close properly, and left unsaved work: %1.</source>
        <translation>Agogic 上次未正常关闭，留有未保存的工作：%1。</translation>
    </message>
    <message>
        <source>Recording from %1. Play when you are ready; Stop analyses the take.</source>
        <translation>正在从 %1 录制。准备好就开始弹；按“停止”即分析演奏。</translation>
    </message>
    <message>
        <source>%1 is open as the score. Now drop a take here, or record one.</source>
        <translation>%1 已作为乐谱打开。现在请把演奏拖到这里，或录制一次。</translation>
    </message>
    <message>
        <source>Drag a line, double-click to add one, or right-click for more. T taps along.</source>
        <translation>拖动线条，双击添加，右键单击查看更多。按 T 可跟着打拍。</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>确认</translation>
    </message>
    <message>
        <source>Listen with the clicks. If the metre, the beats and the bar lines are those of the music, confirm them, and the findings will name bars.</source>
        <translation>请打开节拍声听一听。如果拍号、拍点和小节线都与音乐相符，请确认，之后要点将按小节给出。</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Keep Apart</source>
        <translation>保持分开</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>%1 could not be drawn. %2</source>
        <translation>无法绘制 %1。%2</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>详情…</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Each line names a file, and why it could not be used.</source>
        <translation>每行列出一个文件及其无法使用的原因。</translation>
    </message>
    <message>
        <source>Results That Have Moved</source>
        <translation>有变动的结果</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>另有 %1 条。</translation>
    </message>
</context>
<context>
    <name>agogic::app::OutputSlot</name>
    <message>
        <source>The sound device has gone away.</source>
        <translation>声音设备已断开。</translation>
    </message>
</context>
<context>
    <name>agogic::app::PageSwitch</name>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进展</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>聆听</translation>
    </message>
    <message>
        <source>The recording in view, closely (Ctrl+1)</source>
        <translation>细看当前录音（Ctrl+1）</translation>
    </message>
    <message>
        <source>All recordings of the piece together (Ctrl+2)</source>
        <translation>同看此曲的所有录音（Ctrl+2）</translation>
    </message>
    <message>
        <source>The takes of the piece over the weeks (Ctrl+3)</source>
        <translation>此曲几周以来的历次演奏（Ctrl+3）</translation>
    </message>
    <message>
        <source>Blind listening to two versions (Ctrl+4)</source>
        <translation>盲听两个版本（Ctrl+4）</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>课堂</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>练习</translation>
    </message>
    <message>
        <source>The recording in view, on its score and in musicians&apos; words (Ctrl+5)</source>
        <translation>在乐谱上、用音乐语言呈现当前录音（Ctrl+5）</translation>
    </message>
    <message>
        <source>The attempts of a practice session, on a map (Ctrl+6)</source>
        <translation>用图显示一次练习的每一遍（Ctrl+6）</translation>
    </message>
</context>
<context>
    <name>agogic::app::ParametersChoice</name>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Fit the parameters to each recording, or hold them fixed and search only for the states. The table of McDonald et al. goes with the published priors.</source>
        <translation>为每个录音拟合参数，或固定参数而只搜索状态。McDonald 等人的参数表应与论文的先验一起使用。</translation>
    </message>
    <message>
        <source>Open a Table of Parameters</source>
        <translation>打开参数表</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>表格 (*.csv *.tsv *.txt);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Each recording&apos;s own</source>
        <translation>各录音用自己的</translation>
    </message>
    <message>
        <source>Whose parameters shall the recordings take?</source>
        <translation>录音要使用谁的参数？</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>These, for all recordings</source>
        <translation>将这些用于所有录音</translation>
    </message>
    <message>
        <source>From a table…</source>
        <translation>来自表格…</translation>
    </message>
    <message>
        <source>The table&apos;s</source>
        <translation>表格中的</translation>
    </message>
</context>
<context>
    <name>agogic::app::PhraseLengthControl</name>
    <message>
        <source>Look for short groups or for long spans. At the far left, the model decides.</source>
        <translation>寻找短的音组或长的句群。移到最左端则由模型决定。</translation>
    </message>
    <message>
        <source>Phrase length</source>
        <translation>乐句长度</translation>
    </message>
    <message>
        <source>%1 bars</source>
        <translation>%1 小节</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>1 bar</source>
        <translation>1 小节</translation>
    </message>
</context>
<context>
    <name>agogic::app::PieceMenu</name>
    <message>
        <source>Piece</source>
        <translation>乐曲</translation>
    </message>
    <message>
        <source>No Recording Is Open</source>
        <translation>没有打开的录音</translation>
    </message>
    <message>
        <source>Rename the Piece…</source>
        <translation>重命名乐曲…</translation>
    </message>
    <message>
        <source>Move “%1” To</source>
        <translation>将“%1”移至</translation>
    </message>
    <message>
        <source>Move All of %1 To</source>
        <translation>将 %1 全部移至</translation>
    </message>
    <message>
        <source>Rename the Piece</source>
        <translation>重命名乐曲</translation>
    </message>
    <message>
        <source>Its title. Leave it empty to name it after its files.</source>
        <translation>乐曲标题。留空则按其文件命名。</translation>
    </message>
    <message>
        <source>Renaming of a Piece</source>
        <translation>重命名乐曲</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>乐谱</translation>
    </message>
    <message>
        <source>The One That Fits</source>
        <translation>吻合的乐谱</translation>
    </message>
    <message>
        <source>No Score</source>
        <translation>无乐谱</translation>
    </message>
    <message>
        <source>Merge With</source>
        <translation>合并到</translation>
    </message>
    <message>
        <source>Move to Another Piece</source>
        <translation>移至另一首乐曲</translation>
    </message>
    <message>
        <source>A New Piece</source>
        <translation>新乐曲</translation>
    </message>
    <message>
        <source>Form…</source>
        <translation>曲式…</translation>
    </message>
</context>
<context>
    <name>agogic::app::PlaybackMenu</name>
    <message>
        <source>&amp;Playback</source>
        <translation>播放(&amp;P)</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Play or pause (Space)</source>
        <translation>播放或暂停（空格键）</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>Repeat the bars selected by dragging, or the whole piece (L)</source>
        <translation>循环播放拖动选中的小节或全曲（L）</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>原版</translation>
    </message>
    <message>
        <source>A  Original</source>
        <translation>A  原版</translation>
    </message>
    <message>
        <source>Hear it as it was played (A)</source>
        <translation>听原样的演奏（A）</translation>
    </message>
    <message>
        <source>Smoothed</source>
        <translation>平滑</translation>
    </message>
    <message>
        <source>Previous Bar</source>
        <translation>上一小节</translation>
    </message>
    <message>
        <source>Next Bar</source>
        <translation>下一小节</translation>
    </message>
    <message>
        <source>Previous Beat</source>
        <translation>上一拍</translation>
    </message>
    <message>
        <source>Next Beat</source>
        <translation>下一拍</translation>
    </message>
    <message>
        <source>Next Performer</source>
        <translation>下一位演奏者</translation>
    </message>
    <message>
        <source>Previous Performer</source>
        <translation>上一位演奏者</translation>
    </message>
    <message>
        <source>The Matched Performer</source>
        <translation>匹配的演奏者</translation>
    </message>
    <message>
        <source>To the Start</source>
        <translation>回到开头</translation>
    </message>
    <message>
        <source>Select to the Next Bar</source>
        <translation>选到下一小节</translation>
    </message>
    <message>
        <source>Select to the Previous Bar</source>
        <translation>选到上一小节</translation>
    </message>
    <message>
        <source>Select Nothing</source>
        <translation>取消选择</translation>
    </message>
    <message>
        <source>Play Through</source>
        <translation>播放设备</translation>
    </message>
    <message>
        <source>What B Is</source>
        <translation>B 的内容</translation>
    </message>
    <message>
        <source>Choose what version B is</source>
        <translation>选择版本 B 的内容</translation>
    </message>
    <message>
        <source>Timing Smoothed</source>
        <translation>时间平滑</translation>
    </message>
    <message>
        <source>Dynamics Smoothed</source>
        <translation>力度平滑</translation>
    </message>
    <message>
        <source>Both Smoothed</source>
        <translation>两者都平滑</translation>
    </message>
    <message>
        <source>Dynamics Predicted from Other Pieces</source>
        <translation>根据其他乐曲预测力度</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>倍速</translation>
    </message>
    <message>
        <source>Play more slowly at the same pitch, for practice ([ and ])</source>
        <translation>放慢播放而音高不变，便于练习（[ 和 ]）</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>减慢</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>加快</translation>
    </message>
    <message>
        <source>Built-in Piano</source>
        <translation>内置钢琴</translation>
    </message>
    <message>
        <source>No MIDI Ports Found</source>
        <translation>未找到 MIDI 端口</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Dynamics</source>
        <translation>力度</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>两者</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Synthetic</source>
        <translation>合成</translation>
    </message>
    <message>
        <source>B  %1</source>
        <translation>B  %1</translation>
    </message>
    <message>
        <source>Hear it at the smoothed tempo (B)</source>
        <translation>听速度平滑后的版本（B）</translation>
    </message>
    <message>
        <source>Hear it with its %1 (B)</source>
        <translation>听“%1”版本（B）</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>倍速 %1</translation>
    </message>
    <message>
        <source>Keep the Lilt</source>
        <translation>保留律动</translation>
    </message>
    <message>
        <source>Keep timing that comes again in every bar, such as a long second beat or swung eighths</source>
        <translation>保留每小节都重复的时间处理，例如拉长的第二拍或摇摆的八分音符</translation>
    </message>
    <message>
        <source>Another Take</source>
        <translation>另一次演奏</translation>
    </message>
    <message>
        <source>Open another recording of the piece first</source>
        <translation>请先打开本曲的另一个录音</translation>
    </message>
    <message>
        <source>Hear %1 at the same place (B)</source>
        <translation>在同一位置听 %1（B）</translation>
    </message>
</context>
<context>
    <name>agogic::app::PracticePage</name>
    <message>
        <source>Passages that were practised</source>
        <translation>练过的段落</translation>
    </message>
    <message>
        <source>A: First</source>
        <translation>A：第一遍</translation>
    </message>
    <message>
        <source>B: Best</source>
        <translation>B：最好的一遍</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>练习</translation>
    </message>
    <message>
        <source>Map as %1…</source>
        <translation>练习图（%1）…</translation>
    </message>
    <message>
        <source> practice</source>
        <translation> 练习</translation>
    </message>
    <message>
        <source>Attempts as CSV…</source>
        <translation>各遍数据（CSV）…</translation>
    </message>
    <message>
        <source>attempts</source>
        <translation>各遍</translation>
    </message>
    <message>
        <source>Export the Map</source>
        <translation>导出练习图</translation>
    </message>
    <message>
        <source>Each stroke is an attempt. Click one to hear it, or choose with ← and → and press Enter.</source>
        <translation>每条线是一遍。点击即可收听，或用 ← 和 → 选择后按 Enter。</translation>
    </message>
    <message>
        <source>B: Best of the Rest</source>
        <translation>B：其余中最好的</translation>
    </message>
    <message>
        <source>No two attempts hold most of this passage with the same hands.</source>
        <translation>没有两遍是用相同的手弹了这一段的大部分。</translation>
    </message>
</context>
<context>
    <name>agogic::app::PracticeView</name>
    <message>
        <source>Map of the attempts</source>
        <translation>练习图</translation>
    </message>
    <message>
        <source>%1 · Time: %2 · Attempts: %3</source>
        <translation>%1 · 用时：%2 · 遍数：%3</translation>
    </message>
</context>
<context>
    <name>agogic::app::PriorsDialog</name>
    <message>
        <source>Priors of Timing</source>
        <translation>时间先验</translation>
    </message>
    <message>
        <source>What the model expects before it has seen the playing, as factors on the usual:</source>
        <translation>模型在见到演奏之前的预期，以常规值的倍数表示：</translation>
    </message>
    <message>
        <source>Variance of the noise</source>
        <translation>噪声的方差</translation>
    </message>
    <message>
        <source>Rate of a slowing</source>
        <translation>渐慢的速率</translation>
    </message>
    <message>
        <source>Depth of a stress</source>
        <translation>强调的幅度</translation>
    </message>
    <message>
        <source>Variance of new tempi</source>
        <translation>新速度的方差</translation>
    </message>
    <message>
        <source>Readiness to leave steady</source>
        <translation>脱离稳定的倾向</translation>
    </message>
    <message>
        <source>Inverse Gamma in place of Gamma</source>
        <translation>以逆伽马分布代替伽马分布</translation>
    </message>
    <message>
        <source>Flat priors on the variances</source>
        <translation>方差用平坦先验</translation>
    </message>
    <message>
        <source>Uniform priors on the transitions</source>
        <translation>转移用均匀先验</translation>
    </message>
    <message>
        <source>Priors</source>
        <translation>先验</translation>
    </message>
    <message>
        <source>RMSE, beats a minute</source>
        <translation>RMSE（拍/分）</translation>
    </message>
    <message>
        <source>Log likelihood</source>
        <translation>对数似然</translation>
    </message>
    <message>
        <source>States unchanged</source>
        <translation>状态不变</translation>
    </message>
    <message>
        <source>Trying other priors…</source>
        <translation>正在尝试其他先验…</translation>
    </message>
    <message>
        <source>Open a recording to try other priors on it.</source>
        <translation>请打开一个录音，以便尝试其他先验。</translation>
    </message>
    <message>
        <source>How the fit of %1 would change under other priors:</source>
        <translation>%1 的拟合在其他先验下会如何变化：</translation>
    </message>
</context>
<context>
    <name>agogic::app::ProgressPage</name>
    <message>
        <source>Trouble spots in each take</source>
        <translation>各次演奏中的难点</translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation>导出为 CSV…</translation>
    </message>
    <message>
        <source>progress</source>
        <translation>进展</translation>
    </message>
    <message>
        <source>Progress over the weeks</source>
        <translation>几周以来的进展</translation>
    </message>
    <message>
        <source>Open two or more takes of one piece to see whether each trouble spot has improved. With the score, takes of a part of the piece count too.</source>
        <translation>打开同一乐曲的两次或更多次演奏，即可查看各个难点是否有改善。有乐谱时，只弹了一部分的演奏也可计入。</translation>
    </message>
    <message>
        <source>None of these takes has a trouble spot.</source>
        <translation>这些演奏中都没有难点。</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>What</source>
        <translation>情况</translation>
    </message>
    <message>
        <source>By now</source>
        <translation>目前</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>无日期</translation>
    </message>
    <message>
        <source>not played</source>
        <translation>未弹</translation>
    </message>
    <message>
        <source>Tempo, right notes and stops in each take</source>
        <translation>每次演奏的速度、正确的音和停顿</translation>
    </message>
    <message>
        <source>Summary for a Parent</source>
        <translation>给家长的总结</translation>
    </message>
    <message>
        <source>For a Phone, with Sound…</source>
        <translation>手机版（含声音）…</translation>
    </message>
    <message>
        <source> summary.html</source>
        <translation> 总结.html</translation>
    </message>
    <message>
        <source>As PDF…</source>
        <translation>PDF…</translation>
    </message>
    <message>
        <source> summary.pdf</source>
        <translation> 总结.pdf</translation>
    </message>
    <message>
        <source>“%1” is the teacher’s take, and is not counted.</source>
        <translation>“%1”是老师的演奏，不计入。</translation>
    </message>
    <message>
        <source>Then and now</source>
        <translation>当时与现在</translation>
    </message>
    <message>
        <source>▶ Play</source>
        <translation>▶ 播放</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>■ Then</source>
        <translation>■ 当时</translation>
    </message>
    <message>
        <source>■ Now</source>
        <translation>■ 现在</translation>
    </message>
    <message>
        <source>Each row is a trouble spot. The darker a cell, the worse it was on that day. Click a cell to hear those bars, or a heading to change its date.</source>
        <translation>每一行是一个难点。单元格颜色越深，当天的问题越严重。单击单元格可听这些小节，单击列标题可更改其日期。</translation>
    </message>
</context>
<context>
    <name>agogic::app::ProgressStrip</name>
    <message>
        <source>Saving…</source>
        <translation>正在保存…</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>正在分析…</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Saved. Adding the results…</source>
        <translation>已保存。正在加入结果…</translation>
    </message>
</context>
<context>
    <name>agogic::app::ProjectKeeper</name>
    <message>
        <source>No copy of your unsaved work could be kept. %1</source>
        <translation>未能为您未保存的工作保留副本。%1</translation>
    </message>
    <message>
        <source>The project is saved, but without all its results. %1</source>
        <translation>项目已保存，但结果不完整。%1</translation>
    </message>
</context>
<context>
    <name>agogic::app::RecordMenu</name>
    <message>
        <source>&amp;Record</source>
        <translation>录制(&amp;R)</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>录制</translation>
    </message>
    <message>
        <source>Record a take from a digital piano or a microphone, or stop and analyse it (R)</source>
        <translation>从电钢琴或麦克风录制演奏，或停止录制并分析（R）</translation>
    </message>
    <message>
        <source>Record From</source>
        <translation>录制来源</translation>
    </message>
    <message>
        <source>Keep Takes In…</source>
        <translation>演奏保存位置…</translation>
    </message>
    <message>
        <source>Keep Takes In</source>
        <translation>演奏保存位置</translation>
    </message>
    <message>
        <source>No MIDI instrument or microphone was found. Connect one, switch it on, and press Record again.</source>
        <translation>未找到 MIDI 乐器或麦克风。请连接并开启设备，再按一次“录制”。</translation>
    </message>
    <message>
        <source>Record from:</source>
        <translation>录制来源：</translation>
    </message>
    <message>
        <source>No Instrument or Microphone Found</source>
        <translation>未找到乐器或麦克风</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
</context>
<context>
    <name>agogic::app::RecordingList</name>
    <message>
        <source>Recordings</source>
        <translation>录音</translation>
    </message>
    <message>
        <source>Match with the Recording Shown</source>
        <translation>与当前录音匹配</translation>
    </message>
    <message>
        <source>Use as the Score for Other Takes</source>
        <translation>用作其他演奏的乐谱</translation>
    </message>
    <message>
        <source>Leave Out of Comparisons</source>
        <translation>不参与比较</translation>
    </message>
    <message>
        <source>Close Its File</source>
        <translation>关闭其文件</translation>
    </message>
</context>
<context>
    <name>agogic::app::RecordingListModel</name>
    <message>
        <source>%1 (left out)</source>
        <translation>%1（已排除）</translation>
    </message>
    <message>
        <source>%1 (reference)</source>
        <translation>%1（参照）</translation>
    </message>
    <message>
        <source>%1 (score)</source>
        <translation>%1（乐谱）</translation>
    </message>
    <message>
        <source>%1
%2
Ctrl+click to match it with the recording shown.</source>
        <translation>%1
%2
Ctrl+单击可将其与当前录音匹配。</translation>
    </message>
    <message>
        <source>No score</source>
        <translation>无乐谱</translation>
    </message>
    <message>
        <source>Kept apart in doubt</source>
        <translation>存疑，暂时分开</translation>
    </message>
    <message>
        <source>Click to rename, merge or split the piece, or to choose its score.</source>
        <translation>单击以重命名、合并或拆分乐曲，或选择其乐谱。</translation>
    </message>
</context>
<context>
    <name>agogic::app::ReportDialog</name>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>The pages of the report</source>
        <translation>报告的各页</translation>
    </message>
    <message>
        <source>Setting the pages…</source>
        <translation>正在排版…</translation>
    </message>
    <message>
        <source>It holds the points that are ticked, in their order.</source>
        <translation>其中按顺序列出已勾选的各点。</translation>
    </message>
    <message>
        <source>These are its first pages. The file will hold the rest of the music too.</source>
        <translation>这里是前几页。文件中还会包含其余乐谱。</translation>
    </message>
    <message>
        <source>Save for a Phone…</source>
        <translation>存为手机版…</translation>
    </message>
    <message>
        <source>One web page to send, in which each point can be heard</source>
        <translation>一个可发送的网页，每一点都能收听</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>存为 PDF…</translation>
    </message>
    <message>
        <source>With the progress since: %1</source>
        <translation>含此后的进展：%1</translation>
    </message>
</context>
<context>
    <name>agogic::app::ResultRecord</name>
    <message>
        <source>Another version of Agogic saved this project. The check of its results was cancelled.</source>
        <translation>此项目由另一版本的 Agogic 保存。对其结果的核验已取消。</translation>
    </message>
    <message>
        <source>Another version of Agogic saved this project. Checking whether its results have moved…</source>
        <translation>此项目由另一版本的 Agogic 保存。正在核验其结果是否有变动…</translation>
    </message>
    <message>
        <source>Recordings that could not be opened, and so were not checked: %1.</source>
        <translation>无法打开因而未核验的录音：%1。</translation>
    </message>
    <message>
        <source>Its files or options differ from those that were saved, which may be the cause.</source>
        <translation>其文件或选项与保存时不同，这可能就是原因。</translation>
    </message>
</context>
<context>
    <name>agogic::app::ScopeBox</name>
    <message>
        <source>Part</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Choose a section, or type bars, as 9-16.</source>
        <translation>选择一个段落，或输入小节，如 9-16。</translation>
    </message>
    <message>
        <source>Whole piece</source>
        <translation>全曲</translation>
    </message>
    <message>
        <source>Performer</source>
        <translation>演奏者</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>年份</translation>
    </message>
    <message>
        <source>Decade</source>
        <translation>年代</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
</context>
<context>
    <name>agogic::app::ScoreMenu</name>
    <message>
        <source>&amp;Score</source>
        <translation>乐谱(&amp;S)</translation>
    </message>
    <message>
        <source>Findings, Comments and Stops</source>
        <translation>要点、批注和停顿</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>要点</translation>
    </message>
    <message>
        <source>Phrase Arcs</source>
        <translation>乐句弧线</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>乐句</translation>
    </message>
    <message>
        <source>Pedal as Played</source>
        <translation>实际的踏板</translation>
    </message>
    <message>
        <source>Pedal</source>
        <translation>踏板</translation>
    </message>
    <message>
        <source>Curves of Tempo and Loudness</source>
        <translation>速度和响度曲线</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Colour the Notes By</source>
        <translation>音符着色依据</translation>
    </message>
    <message>
        <source>Whichever suits the take</source>
        <translation>视演奏而定</translation>
    </message>
    <message>
        <source>Next Colouring</source>
        <translation>下一种着色</translation>
    </message>
    <message>
        <source>Later Time Through</source>
        <translation>后一遍</translation>
    </message>
    <message>
        <source>Earlier Time Through</source>
        <translation>前一遍</translation>
    </message>
    <message>
        <source>Next Note</source>
        <translation>下一个音</translation>
    </message>
    <message>
        <source>Previous Note</source>
        <translation>上一个音</translation>
    </message>
    <message>
        <source>Lower Note of the Chord</source>
        <translation>和弦中较低的音</translation>
    </message>
    <message>
        <source>Higher Note of the Chord</source>
        <translation>和弦中较高的音</translation>
    </message>
    <message>
        <source>Zoom to the Notation</source>
        <translation>放大到谱面</translation>
    </message>
    <message>
        <source>Colour: %1</source>
        <translation>颜色：%1</translation>
    </message>
</context>
<context>
    <name>agogic::app::ScorePage</name>
    <message>
        <source>Larger Staves</source>
        <translation>放大谱表</translation>
    </message>
    <message>
        <source>Smaller Staves</source>
        <translation>缩小谱表</translation>
    </message>
    <message>
        <source>Engraving…</source>
        <translation>正在制谱…</translation>
    </message>
</context>
<context>
    <name>agogic::app::SelectionBar</name>
    <message>
        <source>Measure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Group by</source>
        <translation>分组依据</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>All recordings</source>
        <translation>全部录音</translation>
    </message>
    <message>
        <source>%1 of %2 recordings</source>
        <translation>%2 个录音中的 %1 个</translation>
    </message>
</context>
<context>
    <name>agogic::app::SidePanel</name>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Show the slighter and the dismissed findings too</source>
        <translation>同时显示较轻微的和已忽略的要点</translation>
    </message>
    <message>
        <source>All %1</source>
        <translation>全部 %1 条</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>演奏要点</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>响度</translation>
    </message>
    <message>
        <source>Phrases from</source>
        <translation>乐句依据</translation>
    </message>
    <message>
        <source>Match with</source>
        <translation>匹配对象</translation>
    </message>
    <message>
        <source>Phrase length</source>
        <translation>乐句长度</translation>
    </message>
    <message>
        <source>To find phrases in loudness too, open a loudness table for this recording.</source>
        <translation>要同时根据响度找乐句，请为此录音打开响度表。</translation>
    </message>
    <message>
        <source>Its loudness</source>
        <translation>自身的响度</translation>
    </message>
    <message>
        <source>Itself, smoothed</source>
        <translation>自身的平滑版</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>两者</translation>
    </message>
</context>
<context>
    <name>agogic::app::SoundStatus</name>
    <message>
        <source>Playback is silent. %1</source>
        <translation>播放没有声音。%1</translation>
    </message>
    <message>
        <source>Getting the sound ready…</source>
        <translation>正在准备声音…</translation>
    </message>
    <message>
        <source>Plays as clicks. Open a score to hear the notes.</source>
        <translation>以节拍声播放。打开乐谱即可听到音符。</translation>
    </message>
    <message>
        <source>Plays through %1</source>
        <translation>通过 %1 播放</translation>
    </message>
    <message>
        <source>To try again, choose an output under Playback, Play Through.</source>
        <translation>要重试，请在“播放”菜单的“播放设备”中选择一个输出。</translation>
    </message>
</context>
<context>
    <name>agogic::app::SpokenCommentDialog</name>
    <message>
        <source>From a File…</source>
        <translation>从文件…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Spoken Comment</source>
        <translation>语音批注</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>麦克风</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>It heads the report that you send as a web page, and is saved with the take.</source>
        <translation>它放在您发送的网页报告开头，并随演奏一起保存。</translation>
    </message>
    <message>
        <source>Nothing was heard. Check that the microphone is not muted.</source>
        <translation>没有听到声音。请检查麦克风是否被静音。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>录制</translation>
    </message>
    <message>
        <source>Record Again</source>
        <translation>重新录制</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>收听</translation>
    </message>
    <message>
        <source>Recording: %1 of at most %2</source>
        <translation>正在录制：%1，最长 %2</translation>
    </message>
    <message>
        <source>This take has no spoken comment.</source>
        <translation>这次演奏没有语音批注。</translation>
    </message>
    <message>
        <source>This take has a spoken comment.</source>
        <translation>这次演奏有语音批注。</translation>
    </message>
    <message>
        <source>No microphone was found. Connect one and open this again, or choose a file.</source>
        <translation>没有找到麦克风。请接上后重新打开，或选择一个文件。</translation>
    </message>
    <message>
        <source>&amp;Microphone:</source>
        <translation>麦克风(&amp;M)：</translation>
    </message>
</context>
<context>
    <name>agogic::app::SynthesisControl</name>
    <message>
        <source>Add a Performer</source>
        <translation>添加演奏者</translation>
    </message>
    <message>
        <source>Version B</source>
        <translation>版本 B</translation>
    </message>
    <message>
        <source>This performer, smoothed</source>
        <translation>此演奏者，平滑</translation>
    </message>
    <message>
        <source>The average of all</source>
        <translation>全体的平均</translation>
    </message>
    <message>
        <source>This performer, more or less so</source>
        <translation>此演奏者，夸张或收敛</translation>
    </message>
    <message>
        <source>Another&apos;s timing</source>
        <translation>他人的时间处理</translation>
    </message>
    <message>
        <source>A mix of performers</source>
        <translation>多位演奏者混合</translation>
    </message>
    <message>
        <source>Along a mode</source>
        <translation>沿模态变化</translation>
    </message>
    <message>
        <source>&lt;p&gt;A synthetic timing, on the notes or the sound of the recording in view. A and B switch, and Export saves it.</source>
        <translation>&lt;p&gt;将合成的时间处理套用到当前录音的音符或声音上。按 A 和 B 切换，用“导出”保存。</translation>
    </message>
    <message>
        <source>Mode </source>
        <translation>模态 </translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>程度</translation>
    </message>
    <message>
        <source>Its weight in the mix</source>
        <translation>它在混合中的权重</translation>
    </message>
    <message>
        <source>From the average, in deviations of the mode</source>
        <translation>偏离平均的程度，以该模态的标准差计</translation>
    </message>
    <message>
        <source>0 is the average, and 1 as it was played</source>
        <translation>0 为平均，1 为原样</translation>
    </message>
    <message>
        <source>%1 σ</source>
        <translation>%1 σ</translation>
    </message>
    <message>
        <source>× %1</source>
        <translation>× %1</translation>
    </message>
    <message>
        <source>Performer</source>
        <translation>演奏者</translation>
    </message>
</context>
<context>
    <name>agogic::app::TextDialog</name>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>已复制</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Save the Text</source>
        <translation>保存文本</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>文本 (*.txt)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::TransportBar</name>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>录制</translation>
    </message>
    <message>
        <source>bar 0000, beat 00</source>
        <translation>第 0000 小节第 00 拍</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>倍速 %1</translation>
    </message>
</context>
<context>
    <name>agogic::app::TrialPanel</name>
    <message>
        <source>Play %1</source>
        <translation>播放 %1</translation>
    </message>
    <message>
        <source>About the same</source>
        <translation>差不多</translation>
    </message>
    <message>
        <source>End the Test</source>
        <translation>结束测试</translation>
    </message>
    <message>
        <source>Trial %1 of %2</source>
        <translation>第 %1 题，共 %2 题</translation>
    </message>
    <message>
        <source>Is X the same as 1, or as 2?</source>
        <translation>X 与 1 相同，还是与 2 相同？</translation>
    </message>
    <message>
        <source>Which is better?</source>
        <translation>哪个更好？</translation>
    </message>
    <message>
        <source>X is %1</source>
        <translation>X 是 %1</translation>
    </message>
    <message>
        <source>%1 is better</source>
        <translation>%1 更好</translation>
    </message>
    <message>
        <source>Hear all three, as often as you like, and then answer. The keys 1, 2 and X play, and ← and → answer.</source>
        <translation>三个都听一听，次数不限，然后回答。按 1、2 和 X 播放，按 ← 和 → 回答。</translation>
    </message>
    <message>
        <source>Hear both, as often as you like, and then answer. The keys 1 and 2 play, and ←, ↓ and → answer.</source>
        <translation>两个都听一听，次数不限，然后回答。按 1 和 2 播放，按 ←、↓ 和 → 回答。</translation>
    </message>
    <message>
        <source>Playback is silent. %1</source>
        <translation>播放没有声音。%1</translation>
    </message>
</context>
<context>
    <name>agogic::app::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Fit All</source>
        <translation>显示全曲</translation>
    </message>
    <message>
        <source>Seconds in Place of Bars</source>
        <translation>以秒代替小节</translation>
    </message>
    <message>
        <source>95% Band about the Tempo</source>
        <translation>速度的 95% 区间带</translation>
    </message>
    <message>
        <source>Likeliest Phrases over the Tempo</source>
        <translation>在速度上叠加最可能的乐句</translation>
    </message>
    <message>
        <source>Splines over the Tempo</source>
        <translation>在速度上叠加样条</translation>
    </message>
    <message>
        <source>Lattice of Likely Phrases</source>
        <translation>可能乐句的网格</translation>
    </message>
    <message>
        <source>Phrases over Their Whole Length</source>
        <translation>按全长显示乐句</translation>
    </message>
    <message>
        <source>Phrases at Their Start</source>
        <translation>在起点显示乐句</translation>
    </message>
    <message>
        <source>Phrases as the Raw Matrix</source>
        <translation>以原始矩阵显示乐句</translation>
    </message>
    <message>
        <source>Dynamics from the Markings</source>
        <translation>根据记号的力度</translation>
    </message>
    <message>
        <source>Dynamics of Each Voice</source>
        <translation>各声部的力度</translation>
    </message>
    <message>
        <source>Dynamics as Other Pieces Predict</source>
        <translation>根据其他乐曲预测的力度</translation>
    </message>
    <message>
        <source>Dark Theme</source>
        <translation>深色主题</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1（模型翻译）</translation>
    </message>
    <message>
        <source>The language will change when Agogic is next started.</source>
        <translation>语言将在下次启动 Agogic 时更改。</translation>
    </message>
    <message>
        <source>Notation in the Notes Lane</source>
        <translation>在音符轨道显示谱面</translation>
    </message>
    <message>
        <source>The Phrases Lane Shows</source>
        <translation>乐句轨道显示</translation>
    </message>
    <message>
        <source>The Dynamics Lane Shows</source>
        <translation>力度轨道显示</translation>
    </message>
    <message>
        <source>The Touch Lane Shows</source>
        <translation>触键轨道显示</translation>
    </message>
    <message>
        <source>Articulation by Voice</source>
        <translation>各声部的连断</translation>
    </message>
    <message>
        <source>Melody Lead and Bass Anticipation</source>
        <translation>旋律与低音的提前量</translation>
    </message>
    <message>
        <source>Chord Spread</source>
        <translation>和弦时差</translation>
    </message>
    <message>
        <source>Voicing</source>
        <translation>声部平衡</translation>
    </message>
    <message>
        <source>Pedal Depth</source>
        <translation>踏板深度</translation>
    </message>
    <message>
        <source>Pedal Delay</source>
        <translation>踏板延迟</translation>
    </message>
    <message>
        <source>Sounding Length</source>
        <translation>发声时长</translation>
    </message>
</context>
<context>
    <name>agogic::app::WelcomePage</name>
    <message>
        <source>An audio recording, a video or a MIDI take, with its score if you have one.
Or a table of onset times, a match file, a project, or a whole folder.</source>
        <translation>录音、视频或 MIDI 演奏，有乐谱可一并放入。
也可以是起音时间表、match 文件、项目或整个文件夹。</translation>
    </message>
    <message>
        <source>Open Files…</source>
        <translation>打开文件…</translation>
    </message>
    <message>
        <source>Record a Take</source>
        <translation>录制演奏</translation>
    </message>
    <message>
        <source>Open the Example</source>
        <translation>打开示例</translation>
    </message>
    <message>
        <source>Opening %1 files…</source>
        <translation>正在打开 %1 个文件…</translation>
    </message>
    <message>
        <source>Drop a performance here</source>
        <translation>把演奏拖到这里</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>正在打开 %1…</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近打开</translation>
    </message>
    <message>
        <source>Your Students</source>
        <translation>您的学生</translation>
    </message>
</context>
<context>
    <name>agogic::widgets::LaneStack</name>
    <message>
        <source>The lanes are hidden. Show them again from the View menu.</source>
        <translation>轨道已隐藏。可从“视图”菜单重新显示。</translation>
    </message>
</context>
<context>
    <name>agogic::widgets::LiveScoreView</name>
    <message>
        <source>Score</source>
        <translation>乐谱</translation>
    </message>
</context>
<context>
    <name>agogic::widgets::Overview</name>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>The whole piece. Ctrl+wheel zooms, dragging here scrolls, and 0 shows it all.</source>
        <translation>全曲。Ctrl+滚轮缩放，在此拖动可滚动，按 0 显示全曲。</translation>
    </message>
</context>
<context>
    <name>agogic::widgets::ParameterTable</name>
    <message>
        <source>%1
Double-click the name or the year to edit it. Untick it to leave it out.</source>
        <translation>%1
双击姓名或年份可编辑。取消勾选即可排除。</translation>
    </message>
    <message>
        <source>In beats a minute</source>
        <translation>单位：拍/分</translation>
    </message>
    <message>
        <source>The chance of this move</source>
        <translation>此转移的概率</translation>
    </message>
    <message>
        <source>Performer</source>
        <translation>演奏者</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>年份</translation>
    </message>
    <message>
        <source>Cluster</source>
        <translation>聚类</translation>
    </message>
    <message>
        <source>Bad beats</source>
        <translation>异常拍</translation>
    </message>
</context>
<context>
    <name>agogic::widgets::ScoreView</name>
    <message>
        <source>Score</source>
        <translation>乐谱</translation>
    </message>
</context>
</TS>
