package rowcall.reports.stdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads STDF V4 from a table of the records' layouts, and shares nothing with the writer. */
final class StdfReader {
    private static final String BIN = "HEAD:U1 SITE:U1 NUM:U2 CNT:U4 PF:C1 NAM";

    /** By type and subtype. A field without a type is a Cn. */
    private static final Map<String, String> LAYOUTS = Map.of(
            "0/10",
            "FAR CPU_TYPE:U1 STDF_VER:U1",
            "1/10",
            "MIR SETUP_T:U4 START_T:U4 STAT_NUM:U1 MODE_COD:C1 RTST_COD:C1 PROT_COD:C1 BURN_TIM:U2 CMOD_COD:C1"
                    + " LOT_ID PART_TYP NODE_NAM TSTR_TYP JOB_NAM JOB_REV SBLOT_ID OPER_NAM EXEC_TYP EXEC_VER TEST_COD"
                    + " TST_TEMP USER_TXT AUX_FILE PKG_TYP FAMLY_ID DATE_COD",
            "5/10",
            "PIR HEAD:U1 SITE:U1",
            "15/10",
            "PTR TEST_NUM:U4 HEAD:U1 SITE:U1 TEST_FLG:U1 PARM_FLG:U1 RESULT:R4 TEST_TXT ALARM_ID OPT_FLAG:U1"
                    + " RES_SCAL:I1 LLM_SCAL:I1 HLM_SCAL:I1 LO_LIMIT:R4 HI_LIMIT:R4 UNITS C_RESFMT C_LLMFMT C_HLMFMT"
                    + " LO_SPEC:R4 HI_SPEC:R4",
            "5/20",
            "PRR HEAD:U1 SITE:U1 PART_FLG:U1 NUM_TEST:U2 HARD_BIN:U2 SOFT_BIN:U2 X:I2 Y:I2 TEST_T:U4 PART_ID PART_TXT PART_FIX",
            "10/30",
            "TSR HEAD:U1 SITE:U1 TEST_TYP:C1 TEST_NUM:U4 EXEC_CNT:U4 FAIL_CNT:U4 ALRM_CNT:U4 TEST_NAM SEQ_NAME"
                    + " TEST_LBL OPT_FLAG:U1 TEST_TIM:R4 TEST_MIN:R4 TEST_MAX:R4 TST_SUMS:R4 TST_SQRS:R4",
            "1/40",
            "HBR " + BIN,
            "1/50",
            "SBR " + BIN,
            "1/30",
            "PCR HEAD:U1 SITE:U1 PART_CNT:U4 RTST_CNT:U4 ABRT_CNT:U4 GOOD_CNT:U4 FUNC_CNT:U4",
            "1/20",
            "MRR FINISH_T:U4 DISP_COD:C1 USR_DESC EXC_DESC");

    private final List<Map<String, Object>> records = new ArrayList<>();

    /** Fails on a record that is longer or shorter than its fields, and on text that is not ASCII. */
    StdfReader(byte[] bytes) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        while (file.hasRemaining()) {
            int end = Short.toUnsignedInt(file.getShort()) + 2 + file.position();
            List<String> layout =
                    List.of(LAYOUTS.get(file.get() + "/" + file.get()).split(" "));
            Map<String, Object> record = new HashMap<>(Map.of("", layout.get(0)));
            for (String field : layout.subList(1, layout.size())) {
                String[] nameAndType = (field + ":Cn").split(":", -1);
                record.put(nameAndType[0], field(file, nameAndType[1]));
            }
            assertThat(file.position()).as("end of " + record).isEqualTo(end);
            records.add(record);
        }
    }

    /** The records' names, each followed by a space. */
    String order() {
        return records.stream().map(record -> record.get("") + " ").collect(Collectors.joining());
    }

    /** For each record of a kind, these fields, joined by bars. */
    List<String> fields(String kind, String... names) {
        return records.stream()
                .filter(record -> record.get("").equals(kind))
                .map(record -> Arrays.stream(names)
                        .map(name -> record.get(name).toString())
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private static Object field(ByteBuffer file, String type) throws IOException {
        return switch (type) {
            case "U1" -> Byte.toUnsignedInt(file.get());
            case "U2" -> Short.toUnsignedInt(file.getShort());
            case "U4" -> Integer.toUnsignedLong(file.getInt());
            case "I1" -> file.get();
            case "I2" -> file.getShort();
            case "R4" -> file.getFloat();
            case "C1" -> (char) file.get();
            default -> {
                byte[] text = new byte[Byte.toUnsignedInt(file.get())];
                file.get(text);
                yield StandardCharsets.US_ASCII
                        .newDecoder()
                        .decode(ByteBuffer.wrap(text))
                        .toString();
            }
        };
    }
}
