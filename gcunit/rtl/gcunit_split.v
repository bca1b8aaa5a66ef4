// The unit that Higuera-Toledano and Issarny propose: a trap for each cause, and one for both.
module gcunit_split #(
    parameter CAR_LSB = 13
) (
    input  wire [31:0] holder,
    input  wire [31:0] value,
    input  wire [31:0] gc_config,
    input  wire        gce,
    output wire [2:0]  trap
);
    localparam [2:0] NO_TRAP = 0, GC_NOTIFY_0 = 2, GC_NOTIFY_1 = 3, GC_NOTIFY_1_0 = 4;

    wire reference_based, page_based;
    gcunit_causes #(CAR_LSB) causes (holder, value, gc_config, gce, reference_based, page_based);

    assign trap = page_based ? (reference_based ? GC_NOTIFY_1_0 : GC_NOTIFY_1)
                             : (reference_based ? GC_NOTIFY_0 : NO_TRAP);
endmodule
