// Clocks every shipped unit with the inputs in the file +vectors=, and prints the outputs: a line for each unit and
// clock, in the order of GcUnitCars and GcUnitDesign. The fields of both are in the order of gcunit/ports.h.
module bench;
    reg clk = 0, reset, store, is_static, gce, reg_write;
    reg [1:0] reg_index;
    reg [31:0] holder, value, slot, gc_config, reg_in;

    genvar lsb;
    for (lsb = 13; lsb <= 14; lsb = lsb + 1) begin : cars
        wire [2:0] chip_trap, split_trap, filter_trap, trap;
        wire stall, mem_write;
        wire [31:0] mem_address, mem_data, reg_out;
        gcunit_chip #(lsb) chip (.*, .trap(chip_trap));
        gcunit_split #(lsb) split (.*, .trap(split_trap));
        gcunit_null_filter #(lsb) filter (.*, .trap(filter_trap));
        gcunit_logging #(lsb) logging (.*);

        task show;
            begin
                $display("%h 0 0 0 0 0\n%h 0 0 0 0 0\n%h 0 0 0 0 0", chip_trap, split_trap, filter_trap);
                $display("%h %h %h %h %h %h", trap, stall, mem_write, mem_address, mem_data, reg_out);
            end
        endtask
    end

    string path;
    integer file;
    initial begin
        if ($value$plusargs("vectors=%s", path)) file = $fopen(path, "r");
        while ($fscanf(file, "%h %h %h %h %h %h %h %h %h %h %h", reset, store, is_static, holder, value, slot,
                       gc_config, gce, reg_write, reg_index, reg_in) == 11) begin
            #1 cars[13].show;
            cars[14].show;
            clk = 1;
            #1 clk = 0;
        end
    end
endmodule
