// The picoJava-II's unit: one trap, whatever the cause.
module gcunit_chip #(
    parameter CAR_LSB = 13
) (
    input  wire [31:0] holder,
    input  wire [31:0] value,
    input  wire [31:0] gc_config,
    input  wire        gce,
    output wire [2:0]  trap
);
    localparam [2:0] NO_TRAP = 0, GC_NOTIFY = 1;

    wire reference_based, page_based;
    gcunit_causes #(CAR_LSB) causes (holder, value, gc_config, gce, reference_based, page_based);

    assign trap = reference_based || page_based ? GC_NOTIFY : NO_TRAP;
endmodule
